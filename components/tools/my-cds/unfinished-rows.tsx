import type { ReactElement } from "react";
import { plural } from "@/lib/format";
import { forFinishing, type Entering, type Unfinished } from "@/lib/holdings/entering";

interface Props {
  rows: Unfinished[];
  onEnter: (entering: Entering) => void;
  onChange: (rows: Unfinished[]) => void;
}

/** Stands above the answers for as long as they leave out part of a file. */
export function UnfinishedRows({ rows, onEnter, onChange }: Props): ReactElement {
  return (
    <div className="question" role="status">
      <h2>{`Your list still lacks ${plural(rows.length, "row")} of your file`}</h2>
      {rows.map((row, index) => (
        <div key={index}>
          <p>{row.message}</p>
          <div className="actions">
            <button type="button" onClick={() => onEnter(forFinishing(row))}>
              Finish it
            </button>
            <button type="button" onClick={() => onChange(rows.toSpliced(index, 1))}>
              Leave it out
            </button>
          </div>
        </div>
      ))}
    </div>
  );
}
