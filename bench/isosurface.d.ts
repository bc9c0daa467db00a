declare module 'isosurface' {
  const isosurface: {
    marchingCubes(
      size: readonly number[],
      field: (x: number, y: number, z: number) => number,
    ): { positions: number[][]; cells: number[][] };
  };
  export default isosurface;
}
