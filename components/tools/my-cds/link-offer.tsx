import { useMemo, type ReactElement } from "react";
import { plural } from "@/lib/format";
import { fingerprintOf } from "@/lib/holdings/format";
import { unpackList } from "@/lib/holdings/link";
import { today } from "@/lib/today";
import { Changes } from "./changes";
import type { List } from "./use-list";

const FAULTS = {
  damaged: "This link is damaged. It may have been cut short on the way.",
  newer: "This link is from a newer version of this site. Try reloading.",
};

/** A private link changes nothing until the saver says how. */
export default function LinkOffer({
  packed,
  list,
  onClose,
}: {
  packed: string;
  list: List;
  onClose: () => void;
}): ReactElement {
  const linked = useMemo(() => unpackList(packed, today()), [packed]);
  if (typeof linked === "string") {
    return (
      <div className="report failed" role="alert">
        <p>{FAULTS[linked]} Your own list is unchanged.</p>
        <button type="button" onClick={onClose}>
          Close
        </button>
      </div>
    );
  }
  const open = linked.holdings.filter(({ closed }) => !closed).length;
  const closed = linked.holdings.length - open;
  const same = fingerprintOf(linked.holdings) === fingerprintOf(list.holdings);
  const done = (): void => {
    if (fingerprintOf(list.store.snapshot().holdings) === fingerprintOf(linked.holdings))
      list.store.noteCopy(linked.holdings);
    onClose();
  };
  return (
    <section className="answer">
      <h2>{`This link holds ${plural(open, "CD")}${closed > 0 ? `, and ${closed} closed` : ""}`}</h2>
      {same ? (
        <p>They are the same as your list.</p>
      ) : (
        <Changes
          incoming={linked.holdings}
          source="copy"
          isLink
          madeFrom={linked.past}
          list={list}
          onDone={done}
        />
      )}
      <div className="actions">
        <button type="button" onClick={onClose}>
          Leave my list as it is
        </button>
      </div>
    </section>
  );
}
