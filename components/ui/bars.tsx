import type { ReactElement } from "react";

export interface Bar {
  label: string;
  figure: string;
  /** Any measure of length. The longest bar fills the width. */
  size: number;
  muted?: boolean;
}

/** Labelled bars from zero. Their words carry everything, so they need no script and no legend. */
export function Bars({ caption, bars }: { caption: string; bars: Bar[] }): ReactElement {
  const longest = Math.max(...bars.map(({ size }) => size)) || 1;
  return (
    <figure className="bars">
      <figcaption>{caption}</figcaption>
      <ol>
        {bars.map(({ label, figure, size, muted }, index) => (
          <li key={index}>
            <bdi>{label}</bdi> <b>{figure}</b>
            <i
              className={muted ? "muted" : undefined}
              style={{ width: `${((100 * size) / longest).toFixed(2)}%` }}
            />
          </li>
        ))}
      </ol>
    </figure>
  );
}
