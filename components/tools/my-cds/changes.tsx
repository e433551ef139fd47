import { Fragment, useId, type ReactElement } from "react";
import { flushSync } from "react-dom";
import type { Change } from "@/lib/holdings/reconcile/change";
import {
  acceptanceWords,
  detailWords,
  holdingWords,
  olderFileWords,
} from "@/lib/holdings/reconcile/change-words";
import { inTurn } from "@/lib/holdings/edits";
import { assumptionsOf } from "@/lib/holdings/assumptions";
import { applying } from "@/lib/holdings/reconcile/reconcile";
import { bringsAMe, bringsAnUnowned, nameForMe } from "@/lib/holdings/reconcile/sender";
import type { Dated } from "@/lib/holdings/reconcile/trade";
import { today } from "@/lib/today";
import { SameOrAnother, StillHeld, TakeOrKeep } from "./change-questions";
import { Dialogue } from "./dialogue";
import { SenderName } from "./sender-name";
import { TradeDay } from "./trade-day";
import type { List } from "./use-list";
import { keyOf, useReview, type Arrival } from "./use-review";

const GROUPS = {
  new: { title: "New", hint: undefined },
  changed: { title: "Changed", hint: "Your list takes each that is ticked." },
  gone: {
    title: "In your list, but not here",
    hint: "Tick each that you no longer have. The others stay in your list.",
  },
  same: {
    title: "Already in your list",
    hint: "Tick any that is really another CD, as in a second account, to add it too.",
  },
};

/** More that match are the same sheet again, and more that differ are asked about together. */
const FEW = 2;

interface Props extends Arrival {
  list: List;
  /** Why nothing can be accepted yet. */
  waitsFor?: string;
  onDone: () => void;
}

/** What is new, changed and gone. The list stays as it is until the saver accepts. */
export function Changes({ list, waitsFor, onDone, ...arrival }: Props): ReactElement {
  const { source, untaken, listing } = arrival;
  const id = useId();
  const review = useReview(arrival, list);
  const { all, changes, accepted, open, lacks, sender, tick } = review;
  const isAccepted = (change: Change): boolean => accepted.includes(change);
  const { offer, done } = acceptanceWords(accepted, today());
  const older = source === "file" && olderFileWords(changes);
  const assumed = new Set(
    accepted.flatMap((change) => (change.kind === "new" ? assumptionsOf(change.after) : [])),
  );
  const hasPrices = changes.some(
    (change) => change.kind === "same" && change.before.price !== change.after.price,
  );

  const bringsMe = source === "copy" && changes.some(bringsAMe);
  const me = nameForMe(sender, arrival.incoming, list.holdings);
  const isEmpty = list.holdings.length === 0;
  const mayBeAnothers =
    bringsMe ||
    (source === "copy" &&
      !isEmpty &&
      changes.some((change) => change.mayBeAnother || bringsAnUnowned(change)));
  const mayBeTwins = source === "file" ? !listing : Boolean(sender);

  const waiting = waitsFor ?? (lacks && `${lacks}. Nothing has been changed.`);

  const accept = (): void => {
    const edit = inTurn(changes.map((change) => applying(change, isAccepted(change), today())));
    if (list.change(edit, done)) onDone();
  };
  const boxId = (change: Change): string => `${id} ${keyOf(change)}`.replaceAll(" ", "-");
  // An answer takes its buttons away, and the box shows what it did.
  const focusOn = (change?: Change): void =>
    change && document.getElementById(boxId(change))?.focus();
  const answer =
    (asked: Change[]) =>
    (isTicked: boolean): void => {
      tick(asked, isTicked);
      focusOn(asked[0]);
    };
  const questionOn = (change: Change): ReactElement | false =>
    change.kind === "gone" ? (
      open.held.includes(change) && <StillHeld change={change} onAnswer={answer([change])} />
    ) : open.newer.includes(change) && open.newer.length <= FEW ? (
      <TakeOrKeep count={1} onAnswer={answer([change])} />
    ) : (
      change.kind !== "new" && (
        <SameOrAnother
          change={change}
          isAsked={open.same.includes(change)}
          onSame={() => {
            review.callSame(change);
            focusOn(change);
          }}
          onAnother={() => {
            flushSync(() => review.callAnother(change.incoming));
            focusOn({ kind: "new", after: change.incoming, isAdvised: true });
          }}
        />
      )
    );
  const boxes = (group: Dated[]): ReactElement[] =>
    group.map(({ change, asked }) => (
      <Fragment key={keyOf(change)}>
        <label>
          <input
            id={boxId(change)}
            type="checkbox"
            checked={isAccepted(change)}
            onChange={({ target }) => tick([change], target.checked)}
          />
          <span>
            <bdi>{holdingWords(change.kind === "gone" ? change.before : change.after)}</bdi>{" "}
            <small>{detailWords(change, today())}</small>
          </span>
        </label>
        {isAccepted(change) &&
          asked.map((day, place) => (
            <TradeDay key={place} {...day} onText={(text) => review.date(change, place, text)} />
          ))}
        {questionOn(change)}
      </Fragment>
    ));

  return (
    <>
      {source === "file" && assumed.size > 0 && (
        <p className="notice">{`Where the file does not say, we assume: ${[...assumed].join("; ")}. Each CD shows what was assumed, and can be edited.`}</p>
      )}
      {(mayBeAnothers || sender !== undefined) && (
        <SenderName name={sender ?? ""} onName={review.nameSender} />
      )}
      {me && (
        <p className="hint">
          “<bdi>{me}</bdi>” there counts as you, since your list has those CDs as yours.
        </p>
      )}
      {older && (
        <p className="notice" data-tone="doubtful">
          {older}
        </p>
      )}
      {Object.entries(GROUPS).map(([kind, { title, hint }]) => {
        const group = all.filter(({ change }) => change.kind === kind);
        const name = `${title} (${group.length})`;
        const fields = (
          <fieldset className="choices-of" key={kind}>
            <legend className={kind === "same" ? "unseen" : undefined}>{name}</legend>
            {hint && <p className="hint">{hint}</p>}
            {kind === "gone" && untaken?.[0] && (
              <p className="hint">A row that was not taken may be one of these.</p>
            )}
            {boxes(group)}
            {kind === "changed" && open.newer.length > FEW && (
              <TakeOrKeep count={open.newer.length} onAnswer={answer(open.newer)} />
            )}
          </fieldset>
        );
        if (group.length === 0) return undefined;
        return kind === "same" ? (
          <details
            key={kind}
            open={
              (mayBeTwins && group.length <= FEW) ||
              group.some(({ change }) => change.mayBeAnother) ||
              undefined
            }
          >
            <summary>{name}</summary>
            {fields}
          </details>
        ) : (
          fields
        );
      })}
      <Dialogue {...review.ofTheNew} holdings={list.holdings} />
      {waiting && (
        <p className="notice" data-tone="doubtful">
          {waiting}
        </p>
      )}
      {!waiting && accepted.length === 0 && !hasPrices && (
        <p className="hint">Nothing is ticked, so your list stays as it is.</p>
      )}
      {!waiting && (accepted.length > 0 || hasPrices) && (
        <button type="button" className="primary" onClick={accept}>
          {bringsMe && isEmpty ? `${offer}, where “Me” is me` : offer}
        </button>
      )}
    </>
  );
}
