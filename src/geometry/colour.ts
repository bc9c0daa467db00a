// A face's colour is one number, 0xrrggbb.

export const colourOfHex = (hex: string): number => Number.parseInt(hex.slice(1), 16);
export const hexOfColour = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;
export const channelsOf = (colour: number): number[] => [colour >> 16, (colour >> 8) & 255, colour & 255];
