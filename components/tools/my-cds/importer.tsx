import { useEffect, useRef, useState, type ReactElement } from "react";
import type { Unfinished } from "@/lib/holdings/entering";
import type { Holding } from "@/lib/holdings/holding";
import { LARGEST_FILE, TOO_LARGE } from "@/lib/holdings/import/limits";
import { FieldFrame } from "../../form/field-frame";
import { useModule } from "../../ui/use-module";
import { keepImport, keptImport } from "./kept-texts";
import type { List } from "./use-list";

const loadPreview = (): Promise<typeof import("./preview")> => import("./preview");

function blobOf(text: string): Blob | undefined {
  return text.trim() ? new Blob([text]) : undefined;
}

/** The parsers are fetched only once there is something to parse. */
export function Importer({
  list,
  onClose,
}: {
  list: List;
  onClose: (unfinished: Unfinished[], cds: Holding[]) => void;
}): ReactElement {
  const [{ text: pasted = "", file: dropped } = {}] = useState(keptImport);
  const [source, setSource] = useState(() => (dropped ? undefined : blobOf(pasted)));
  const tooLarge = source !== undefined && source.size > LARGEST_FILE;
  const preview = useModule(loadPreview, source !== undefined && !tooLarge);
  // The button that opened this is gone.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <section className="answer">
      <h2 ref={heading} tabIndex={-1}>
        Import
      </h2>
      <p className="hint">
        Your own sheet, a copy from this page, or a positions file from Fidelity, Schwab, Vanguard
        or E*TRADE. It is read here, and never uploaded.
      </p>
      {dropped && !source && (
        <p className="notice">
          The page was reloaded before <bdi>{dropped}</bdi> was imported, so nothing was added.
          Choose it again.
        </p>
      )}
      <div className="columns">
        <FieldFrame
          label="Choose a file"
          hint="CSV, tab-separated or .xlsx"
          error={tooLarge ? TOO_LARGE : undefined}
        >
          {(control) => (
            <input
              type="file"
              accept=".csv,.tsv,.txt,.xlsx,.ofx,.qfx,text/*"
              onChange={({ target }) => {
                keepImport({ ...keptImport(), file: target.files?.[0]?.name });
                setSource(target.files?.[0]);
              }}
              {...control}
            />
          )}
        </FieldFrame>
        <FieldFrame label="Or paste rows" hint="With their headings">
          {(control) => (
            <textarea
              rows={2}
              defaultValue={pasted}
              onChange={({ target }) => {
                keepImport({ text: target.value });
                setSource(blobOf(target.value));
              }}
              {...control}
            />
          )}
        </FieldFrame>
      </div>
      {source &&
        !tooLarge &&
        (preview ? (
          <preview.default source={source} list={list} onClose={onClose} />
        ) : (
          <p className="hint">Loading the file reader…</p>
        ))}
      <div className="actions">
        <button type="button" onClick={() => onClose([], [])}>
          Cancel
        </button>
      </div>
    </section>
  );
}
