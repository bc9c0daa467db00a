import { dot, planeBasis, type Vec2, type Vec3 } from '../geometry/vector.ts';

/** Corners may stray from their circle by this share of its radius. */
const ROUNDNESS = 0.02;

/** The least-squares circle, from the linear equation x² + y² = 2ax + 2by + c about the points' mean. */
function fittedCircle(points: readonly Vec2[]): { radius: number; strays: number[] } {
  const mean = (value: (point: Vec2) => number, of = points) => of.reduce((sum, point) => sum + value(point), 0) / of.length;
  const [meanX, meanY] = [mean(([x]) => x), mean(([, y]) => y)];
  const centred = points.map(([x, y]): Vec2 => [x - meanX, y - meanY]);
  const moment = (value: (x: number, y: number) => number) => mean(([x, y]) => value(x, y), centred);
  const [xx, xy, yy] = [moment((x) => x * x), moment((x, y) => x * y), moment((_, y) => y * y)];
  const [p, q] = [moment((x, y) => x * (x * x + y * y)) / 2, moment((x, y) => y * (x * x + y * y)) / 2];
  const [a, b] = [(p * yy - q * xy) / (xx * yy - xy * xy), (q * xx - p * xy) / (xx * yy - xy * xy)];
  const radius = Math.sqrt(a * a + b * b + xx + yy);
  return { radius, strays: centred.map(([x, y]) => Math.hypot(x - a, y - b) / radius - 1) };
}

/**
 * The diameter of the circle on which a wall's corners lie, seen along the axis, or null if there is none. One corner may
 * stand out: holes meant for printing have a pointed roof.
 */
export function circleThrough(corners: readonly Vec3[], axis: Vec3): { diameter: number; isTeardrop: boolean } | null {
  const [u, v] = planeBasis(axis);
  const points = corners.map((corner): Vec2 => [dot(corner, u), dot(corner, v)]);
  const isRound = ({ strays }: { strays: number[] }) => strays.every((stray) => Math.abs(stray) < ROUNDNESS);
  const whole = fittedCircle(points);
  if (isRound(whole)) return { diameter: 2 * whole.radius, isTeardrop: false };
  const [tipX, tipY] = points[whole.strays.reduce((worst, stray, at, all) => (stray > all[worst] ? at : worst), 0)];
  const rest = fittedCircle(points.filter(([x, y]) => Math.hypot(x - tipX, y - tipY) > 0.35 * whole.radius));
  return isRound(rest) ? { diameter: 2 * rest.radius, isTeardrop: true } : null;
}
