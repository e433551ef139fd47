import type { ReactElement, ReactNode } from "react";
import { Axis } from "./axis";
import { offsetOf, type Tick } from "./plot";

export interface Stretch {
  label: ReactNode;
  /** What happens at its end. */
  outcome: string;
  from: number;
  to: number;
  /** Goes under its bar. */
  more?: ReactNode;
}

interface Props {
  caption: string;
  stretches: Stretch[];
  across: Tick[];
}

/** One bar for each stretch of time, on a shared axis. */
export function Timeline({ caption, stretches, across }: Props): ReactElement {
  const ends = { left: across[0]?.at ?? 0, right: across.at(-1)?.at ?? 1 };
  return (
    <figure className="bars timeline">
      <figcaption>{caption}</figcaption>
      <div>
        <ol>
          {stretches.map(({ label, outcome, from, to, more }, index) => (
            <li key={index}>
              <span>{label}</span> <b>{outcome}</b>
              <i
                style={{
                  marginInline: `${offsetOf(from, ends)}% ${(100 - offsetOf(to, ends)).toFixed(2)}%`,
                }}
              />
              {more}
            </li>
          ))}
        </ol>
        <Axis ticks={across} />
      </div>
    </figure>
  );
}
