import type { ReactElement } from "react";

/** Labelled figures in a row. One with no value is left out. */
export function Figures({ of }: { of: Record<string, string | false | undefined> }): ReactElement {
  return (
    <dl className="figures">
      {Object.entries(of).map(
        ([label, value]) =>
          value && (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
