/** Features take these in turn. What fits no rule is a plain darker grey. */
const FEATURE_COLOURS = ['#e8825f', '#5fb8a5', '#b08be0', '#dcb64a', '#6aa5e0', '#dd86b2', '#8fbb5c', '#c79a72'];
const UNNAMED_COLOUR = '#8591a3';

/** The place in a palette of the part's colour, the unnamed colour and then the feature colours. */
export const styleOf = (kind: string, place: number): number => (kind === 'other' ? 1 : 2 + (place % FEATURE_COLOURS.length));
export const paletteWith = (partColour: string) => [partColour, UNNAMED_COLOUR, ...FEATURE_COLOURS].map((colour) => ({ colour }));
