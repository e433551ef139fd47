import { useMemo, useState, type ReactElement } from "react";
import { fingerprintOf } from "@/lib/holdings/format";
import { CopyButton } from "../../form/copy-button";
import { FieldFrame } from "../../form/field-frame";
import { saveFile } from "../../ui/save-file";
import { LoadingButton } from "./loading-button";
import type { List } from "./use-list";

/** A browser can erase its storage, so the page says whenever it holds the only copy. */
export function Copies({ list: { holdings, copied, past, store } }: { list: List }): ReactElement {
  const current = useMemo(() => fingerprintOf(holdings), [holdings]);
  const [made, setMade] = useState<{ link: string; of: string }>();

  const saveCsv = async (): Promise<void> => {
    const { holdingsCsv } = await import("@/lib/holdings/csv");
    saveFile("my-cds.csv", "text/csv", holdingsCsv(holdings));
    store.noteCopy(holdings);
  };
  const makeLink = async (): Promise<void> => {
    const { packList } = await import("@/lib/holdings/link");
    setMade({
      link: `${location.origin}${location.pathname}#list=${packList(holdings, past)}`,
      of: current,
    });
  };
  const link = made?.of === current ? made.link : undefined;

  return (
    <div className="copies">
      <p className={copied === current ? "hint" : "notice"}>
        {copied === current
          ? "Your last copy has everything in this list."
          : `${copied ? "Your latest changes are" : "This list is"} only in this browser, which may erase it: Safari does after a week without a visit. Keep a copy.`}
      </p>
      <div className="actions">
        <LoadingButton work={saveCsv}>Download as CSV</LoadingButton>
        {!link && <LoadingButton work={makeLink}>Make a private link</LoadingButton>}
      </div>
      {link && (
        <FieldFrame
          label="Private link"
          hint="It holds the whole list. Anyone with it can read it, but it is never sent to us"
        >
          {(control) => (
            <div className="control">
              <input
                type="text"
                readOnly
                value={link}
                onFocus={({ target }) => target.select()}
                onCopy={() => store.noteCopy(holdings)}
                {...control}
              />
              <CopyButton
                label="Copy link"
                text={() => {
                  store.noteCopy(holdings);
                  return link;
                }}
              />
            </div>
          )}
        </FieldFrame>
      )}
    </div>
  );
}
