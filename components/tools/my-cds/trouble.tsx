import type { ReactElement } from "react";
import { saveFile } from "../../ui/save-file";
import type { List } from "./use-list";

const UNTIL_CLOSED = "Changes last only until you close this page, so keep a copy below.";

const WORDS = {
  blocked: `This browser is blocking storage for this site. ${UNTIL_CLOSED}`,
  full: `This browser’s storage is full. ${UNTIL_CLOSED}`,
  damaged: `The list stored in this browser is damaged, and has been left as it is. ${UNTIL_CLOSED}`,
  newer: `The list stored in this browser is from a newer version of this site, and has been left as it is. Try reloading. ${UNTIL_CLOSED}`,
};

export function Trouble({
  list: { trouble, raw, store },
}: {
  list: List;
}): ReactElement | undefined {
  return (
    trouble && (
      <div className="report failed" role="alert">
        <p>{WORDS[trouble]}</p>
        {raw !== undefined && (
          <div className="actions">
            <button type="button" onClick={() => saveFile("my-cds-stored.txt", "text/plain", raw)}>
              Download what is stored
            </button>
            {trouble === "damaged" && (
              <button type="button" onClick={() => store.setAside()}>
                Set it aside and start a new list
              </button>
            )}
          </div>
        )}
      </div>
    )
  );
}
