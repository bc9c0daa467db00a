import { type ReactNode, useEffect, useRef } from 'react';
import { useScrollWindow } from './use-scroll-window.ts';

const ROW_HEIGHT = 24;

interface VirtualTableProps {
  readonly label: string;
  readonly headings: readonly ReactNode[];
  readonly count: number;
  readonly cellsOf: (row: number) => readonly ReactNode[];
  /** The rows from the first up to the second belong to the current step, and are kept in view. */
  readonly current: readonly [number, number];
  readonly lit?: number;
  readonly onHover?: (row: number) => void;
  readonly onPick?: (row: number) => void;
}

/** A table that draws only the rows in view. */
export function VirtualTable({
  label,
  headings,
  count,
  cellsOf,
  current: [from, to],
  lit = -1,
  onHover,
  onPick,
}: VirtualTableProps) {
  const scroller = useRef<HTMLElement>(null);
  const { top, height } = useScrollWindow(scroller);
  const wanted = lit >= 0 ? lit : from;
  useEffect(() => {
    const element = scroller.current;
    if (!element || element.matches(':hover') || wanted < 0) return;
    const y = wanted * ROW_HEIGHT;
    if (y < element.scrollTop || y + 3 * ROW_HEIGHT > element.scrollTop + element.clientHeight) element.scrollTop = y - ROW_HEIGHT;
  }, [wanted]);
  const first = Math.min(count, Math.max(0, Math.floor(top / ROW_HEIGHT) - 2));
  const rows = Array.from({ length: Math.min(count - first, Math.ceil(height / ROW_HEIGHT) + 4) }, (_, at) => first + at);
  return (
    <section className="table-frame" ref={scroller} tabIndex={0} aria-label={label} onPointerLeave={() => onHover?.(-1)}>
      <table aria-rowcount={count + 1}>
        <thead>
          <tr>
            {headings.map((heading, column) => (
              <th key={column}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: first * ROW_HEIGHT }} />
          {rows.map((row) => (
            <tr
              key={row}
              aria-rowindex={row + 2}
              aria-current={row >= from && row < to}
              data-lit={row === lit}
              onPointerEnter={() => onHover?.(row)}
              onClick={() => onPick?.(row)}
            >
              {cellsOf(row).map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
          <tr aria-hidden style={{ height: (count - first - rows.length) * ROW_HEIGHT }} />
        </tbody>
      </table>
    </section>
  );
}
