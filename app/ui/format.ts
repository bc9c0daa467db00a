import type { Vec3 } from '../../src/geometry/vector.ts';

const formatters: Intl.NumberFormat[] = [];

/** To so many significant digits, or with 0 to a whole number. Making one costs far more than using it. */
function formatterOf(digits: number): Intl.NumberFormat {
  formatters[digits] ??= new Intl.NumberFormat(
    'en',
    digits > 0 ? { maximumSignificantDigits: digits } : { maximumFractionDigits: 0 },
  );
  return formatters[digits];
}

/** A measure to five digits, or to a whole number if it has more before the point. */
export function formatNumber(value: number, digits = 5): string {
  const size = Math.abs(value);
  const text =
    size !== 0 && (size < 1e-4 || size >= 1e12)
      ? value.toExponential(digits - 2).replace(/\.?0*e/, 'e')
      : formatterOf(size >= 10 ** digits ? 0 : digits).format(value + 0);
  return text.replace(/^-/, '−');
}

/** Coordinates that are only rounding noise beside the largest are shown as zero. */
export function formatPoint(point: Vec3): string {
  const noise = 1e-9 * Math.max(...point.map(Math.abs));
  return `(${point.map((value) => formatNumber(Math.abs(value) < noise ? 0 : value).replaceAll(',', '')).join(', ')})`;
}

export const formatCount = (count: number): string => formatterOf(0).format(count);

export const countOf = (count: number, one: string, many = `${one}s`): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

export const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** H12 becomes H₁₂. */
export const subscripted = (name: string): string => name.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);

/** A typed number, with a decimal point or comma, or null. */
export function parseNumber(text: string): number | null {
  const plain = text.trim().replace('−', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain)) ? Number(plain) : null;
}

/** An error's cause as a sentence of its own, or null if there is none. */
export const asSentence = (cause: string | null | undefined): string | null => (cause ? `${sentenceCase(cause)}.` : null);
