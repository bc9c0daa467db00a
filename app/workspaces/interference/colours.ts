export const TOUCHING_COLOUR = '#3fbfa3';
/** An edge that pierces a face, or is being tested against one. */
export const TESTED_EDGE_COLOUR = '#7a0c10';
