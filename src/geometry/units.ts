/** Millimetres in each unit. */
export const UNITS = { µm: 0.001, mm: 1, cm: 10, m: 1000, in: 25.4, ft: 304.8 } as const;
export type Unit = keyof typeof UNITS;
export const UNIT_NAMES = ['µm', 'mm', 'cm', 'm', 'in', 'ft'] as const satisfies readonly Unit[];

/** What turns lengths in one unit into the other. */
export const scaleBetween = (from: Unit, to: Unit): number => Number((UNITS[from] / UNITS[to]).toPrecision(15));

export const unitNamed = (name?: string): Unit | undefined => UNIT_NAMES.find((unit) => unit === name);
