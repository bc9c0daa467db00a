/** What the page counts about itself while the browser suite drives it. */
export interface Probe {
  /** Buffers, programs, textures and vertex arrays that have been made and not deleted. */
  gpuObjects: number;
  /** The most vertices in one draw call, and when that was first drawn. */
  largestDraw: { vertices: number; at: number };
  droppedAt: number;
  resultAt: number;
  /** From each pointer move to the next change of the interference state's words. */
  lags: number[];
  /** Drawing may be in software, so it can be left out, to time the scripts alone. */
  draws: boolean;
}

declare global {
  var probe: Probe;
}

/** Runs in the page, before the app. */
export function installProbe(): void {
  globalThis.probe = {
    gpuObjects: 0,
    largestDraw: { vertices: 0, at: 0 },
    droppedAt: 0,
    resultAt: 0,
    lags: [],
    draws: true,
  };
  const gl = WebGL2RenderingContext.prototype;
  const wrap = (name: string, proceeds: (given: unknown[]) => boolean) => {
    const original = Reflect.get(gl, name);
    Reflect.set(gl, name, function (this: unknown, ...given: unknown[]) {
      return proceeds(given) ? original.apply(this, given) : undefined;
    });
  };
  for (const kind of ['Buffer', 'Program', 'Texture', 'VertexArray']) {
    wrap(`create${kind}`, () => Number.isFinite(probe.gpuObjects++));
    wrap(`delete${kind}`, () => Number.isFinite(probe.gpuObjects--));
  }
  for (const name of ['drawElements', 'drawElementsInstanced', 'drawArraysInstanced']) wrap(name, () => probe.draws);
  wrap('drawArrays', ([mode, , vertices]) => {
    if (mode === gl.TRIANGLES && Number(vertices) > probe.largestDraw.vertices && probe.largestDraw.vertices < 3000)
      probe.largestDraw = { vertices: Number(vertices), at: performance.now() };
    return probe.draws;
  });
  let movedAt = 0;
  addEventListener('pointermove', () => (movedAt ||= performance.now()), true);
  addEventListener('change', () => Object.assign(probe, { droppedAt: performance.now(), resultAt: 0 }), true);
  let [verdict, outcome] = ['', ''];
  new MutationObserver(() => {
    const [state, leaves] = ['.sentence', '.method [role=status] strong'].map(
      (selector) => document.querySelector(selector)?.textContent ?? '',
    );
    if (leaves && leaves !== outcome) probe.resultAt ||= performance.now();
    if (state !== verdict && movedAt > 0) probe.lags.push(performance.now() - movedAt);
    if (state !== verdict) movedAt = 0;
    [verdict, outcome] = [state, leaves];
  }).observe(document, { subtree: true, childList: true, characterData: true });
}
