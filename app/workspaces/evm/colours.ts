export const EVM_COLOURS = {
  x: '#e0609f',
  y: '#2fa36b',
  z: '#7c6bf0',
  plane: '#d6409f',
  section: '#63c5b0',
  forward: '#a98ae8',
  backward: '#d9c34f',
  vertex: '#ffffff',
  first: '#9fc7a4',
  second: '#c9b3dd',
} as const;

/** In the order of `VERTEX_KINDS`. */
export const KIND_COLOURS = ['#2fb8c6', '#7c6bf0', '#a3c43a', '#8a5a44', '#111827'];
