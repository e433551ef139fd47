import type { ReactElement } from "react";
import { offsetOf, type Tick } from "./plot";

/** Labels under a box, the first at its left edge and the last at its right. */
export function Axis({ ticks }: { ticks: Tick[] }): ReactElement {
  const ends = { left: ticks[0]?.at ?? 0, right: ticks.at(-1)?.at ?? 1 };
  return (
    <div className="axis" aria-hidden>
      {ticks.map(({ at, label }, index) => (
        <span key={index} style={{ left: `${offsetOf(at, ends)}%` }}>
          {label}
        </span>
      ))}
    </div>
  );
}
