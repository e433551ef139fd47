import { useState, useSyncExternalStore, type ReactElement } from "react";
import { HoldingStore } from "@/lib/holdings/store";
import { afterImport, stillLacking, without } from "@/lib/holdings/unfinished";
import { today } from "@/lib/today";
import { useModule } from "../../ui/use-module";
import { fromScenarios, type Entering, type Unfinished } from "@/lib/holdings/entering";
import { HoldingForm } from "./holding-form";
import { Importer } from "./importer";
import {
  keepDraft,
  keepImport,
  keepUnfinished,
  keptDraft,
  keptImport,
  keptUnfinished,
} from "./kept-texts";
import { LastChange } from "./last-change";
import { Overview } from "./overview";
import { Trouble } from "./trouble";
import { UnfinishedRows } from "./unfinished-rows";
import { useList, usePositions } from "./use-list";

type Task = Entering | "import" | undefined;

const loadLinkOffer = (): Promise<typeof import("./link-offer")> => import("./link-offer");

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** What came after the `#`, and a way to take it out of the address once it is dealt with. */
function useHash(): [URLSearchParams, () => void] {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const clear = (): void => {
    History.prototype.replaceState.call(history, history.state, "", location.pathname);
    dispatchEvent(new HashChangeEvent("hashchange"));
  };
  return [new URLSearchParams(hash.slice(1)), clear];
}

function Empty({ onSample }: { onSample?: () => void }): ReactElement {
  return (
    <div className="answer">
      <h2>No CDs here yet</h2>
      <p>
        Add yours, and this page shows what matures next and when its grace period ends, your income
        by month, the interest to report each year, and whether it is all insured. It needs no
        account, and the list stays in this browser.
      </p>
      {onSample && (
        <button type="button" onClick={onSample}>
          Show a sample
        </button>
      )}
    </div>
  );
}

/** `onSample` is given for the saver's own list, and not for the sample itself. */
export function Desk({
  store,
  onSample,
}: {
  store: HoldingStore;
  onSample?: () => void;
}): ReactElement {
  const list = useList(store);
  const [day] = useState(today);
  const positions = usePositions(list.holdings, day);
  const [hash, clearHash] = useHash();
  const [draft, setDraft] = useState(() => onSample && keptDraft());
  const [chosen, setTask] = useState<Task>(
    () => draft?.entering ?? (onSample && keptImport() ? "import" : undefined),
  );
  const [isHeldUp, setHeldUp] = useState(false);
  const [unfinished, showUnfinished] = useState(() => (onSample ? keptUnfinished() : []));
  const setUnfinished = (rows: Unfinished[]): void => {
    showUnfinished(rows);
    if (onSample) keepUnfinished(rows);
  };
  const [packed, saving] = [hash.get("list"), hash.getAll("add")];
  const task = chosen ?? (saving.length > 0 ? fromScenarios(saving, day) : undefined);
  const offer = useModule(loadLinkOffer, packed !== null);
  const close = (): void => {
    setTask(undefined);
    setDraft(undefined);
    keepDraft(undefined);
    keepImport();
    setHeldUp(false);
    if (saving.length > 0) clearHash();
    // The answer takes the place of the form, which was longer.
    scrollTo(0, 0);
  };
  const isBusy = Boolean(task ?? packed);
  const holdUp = (): false => {
    setHeldUp(true);
    scrollTo(0, 0);
    return false;
  };
  const enter = (entering: Entering): void => {
    if (task === "import" || (task && keptDraft())) holdUp();
    else setTask(entering);
  };

  return (
    <>
      <LastChange list={list} isBusy={isBusy} />
      <Trouble list={list} />
      {isHeldUp && (
        <p className="notice" data-tone="doubtful" role="alert">
          Finish or cancel this first, so that nothing in it is lost.
        </p>
      )}
      {offer && packed !== null && (
        <offer.default
          packed={packed}
          list={list}
          onClose={() => {
            clearHash();
            setHeldUp(false);
          }}
        />
      )}
      {task === "import" && (
        <Importer
          list={list}
          onClose={(rows, cds) => {
            setUnfinished(afterImport(unfinished, rows, cds));
            close();
          }}
        />
      )}
      {typeof task === "object" && (
        <HoldingForm
          key={JSON.stringify(task)}
          entering={task}
          resumed={task === draft?.entering ? draft.controls : undefined}
          keepsDraft={Boolean(onSample)}
          list={list}
          onClose={(saved) => {
            if (saved && task.finishing) setUnfinished(without(unfinished, task.finishing));
            else if (saved && !task.editing && !task.renewing)
              setUnfinished(stillLacking(unfinished, [saved]));
            close();
          }}
        />
      )}
      {!task && (
        <div className="actions">
          <button
            type="button"
            className="primary"
            onClick={() => setTask({ title: "Add a CD", params: { apy: "" } })}
          >
            Add a CD
          </button>
          <button type="button" onClick={() => setTask("import")}>
            Import a file or paste
          </button>
        </div>
      )}
      {!task && unfinished.length > 0 && (
        <UnfinishedRows
          rows={unfinished}
          holdings={list.holdings}
          onEnter={setTask}
          onChange={setUnfinished}
        />
      )}
      {list.holdings.length + unfinished.length === 0 && !task && packed === null && (
        <Empty onSample={onSample} />
      )}
      {list.holdings.length > 0 &&
        (positions ? (
          <Overview
            positions={positions}
            // No change is made that could not be undone at once.
            list={isBusy ? { ...list, change: holdUp } : list}
            today={day}
            onEnter={enter}
            isSample={!onSample}
            unfinished={unfinished}
          />
        ) : (
          <p className="hint">Working out your list…</p>
        ))}
    </>
  );
}
