import { createContext, use, type ReactElement } from "react";
import type { Result } from "@/lib/cd/calculate";
import { CopyButton } from "../../../form/copy-button";
import type { ViewProps } from "../../../form/workbench";

export const SiteOrigin = createContext("");

/** Tall enough for the fields and the answer, side by side or stacked. */
const FRAME_HEIGHT = 1000;

export function KeepIt({ result, query }: ViewProps<Result>): ReactElement {
  const source = `${use(SiteOrigin)}/embed?${query.replaceAll("&", "&amp;")}`;
  const snippet = `<iframe src="${source}" title="CD calculator" width="100%" height="${FRAME_HEIGHT}" style="border:0" loading="lazy" allow="clipboard-write; web-share"></iframe>`;
  return (
    <section className="keep">
      <h2>Keep it or pass it on</h2>
      <div className="actions">
        <a href={`/api/v1/cd.csv?${query}`}>Schedule as CSV</a>
        {result.calendar && <a href={`/api/v1/cd.ics?${query}`}>Maturity reminder (.ics)</a>}
        <a href={`/api/v1/cd?${query}`}>JSON</a>
        <button type="button" className="needs-script" onClick={() => print()}>
          Print
        </button>
      </div>
      {!result.calendar && (
        <p className="hint">Add an opening date under Dates to get a calendar reminder.</p>
      )}
      <details>
        <summary>Put this calculator on your site</summary>
        <p>
          <code>{snippet}</code>
        </p>
        <CopyButton label="Copy snippet" text={() => snippet} />
      </details>
    </section>
  );
}
