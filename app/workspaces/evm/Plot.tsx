import type { ReactNode } from 'react';
import type { Bounds } from '../../../src/geometry/bounds.ts';
import { axesOf, lettersOf, type SortOrder } from './order.ts';
import type { FlatRegion } from './regions.ts';

/** A 2D view's frame: the second axis of the sort order runs right, and the third up. */
export interface Window {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly top: number;
  /** A length that suits marks and text. */
  readonly unit: number;
  readonly axes: string;
}

export function windowOf(bounds: Bounds, order: SortOrder): Window {
  const [, across, up] = axesOf(order);
  const unit = Math.max(bounds.max[across] - bounds.min[across], bounds.max[up] - bounds.min[up]) / 20;
  const [, b, c] = lettersOf(order);
  return {
    left: bounds.min[across] - unit,
    right: bounds.max[across] + unit,
    bottom: bounds.min[up] - unit,
    top: bounds.max[up] + unit,
    unit,
    axes: `${b} →  ${c} ↑`,
  };
}

export function Plot({ window, title, sign, children }: { window: Window; title: string; sign?: string; children: ReactNode }) {
  return (
    <figure className="plot">
      <figcaption>
        {sign && <span className="plot-sign">{sign}</span>}
        <span className="grow clipped">{title}</span>
        <small className="soft">{window.axes}</small>
      </figcaption>
      <svg
        viewBox={`${window.left} ${-window.top} ${window.right - window.left} ${window.top - window.bottom}`}
        role="img"
        aria-label={title}
        data-figure
        fontSize={window.unit}
      >
        {children}
      </svg>
    </figure>
  );
}

export function Region({ region, colour, faint }: { region: FlatRegion | undefined; colour: string; faint?: boolean }) {
  const fine = (region?.vertexCount ?? 0) > 400;
  return (
    <path
      d={region?.path}
      fill={colour}
      fillRule="evenodd"
      fillOpacity={faint ? 0.35 : 0.9}
      stroke="currentColor"
      strokeWidth={fine ? 0.3 : 1.2}
      strokeOpacity={faint ? 0.4 : 1}
    />
  );
}

export function SweepLine({ window, at }: { window: Window; at: number }) {
  return <path className="sweep-line" d={`M${at} ${-window.top}V${-window.bottom}`} />;
}
