import { Fragment, useMemo, useState, type ReactElement } from "react";
import type { Change } from "@/lib/holdings/change";
import {
  acceptanceWords,
  detailWords,
  holdingWords,
  olderFileWords,
} from "@/lib/holdings/change-words";
import { inTurn } from "@/lib/holdings/edits";
import { assumptionsOf } from "@/lib/holdings/held";
import type { Holding } from "@/lib/holdings/holding";
import type { Listing, Source } from "@/lib/holdings/pairing";
import { personIn } from "@/lib/holdings/people";
import { applying, mayCountTwice, reconcile } from "@/lib/holdings/reconcile";
import { bringsAMe, bringsAnUnowned, likelySender } from "@/lib/holdings/sender";
import { dated, redatingIn, tradeIn, type Dated } from "@/lib/holdings/trade";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import { SameOrAnother, StillHeld, TakeOrKeep } from "./change-questions";
import { SenderName } from "./sender-name";
import { TradeDay } from "./trade-day";
import type { List } from "./use-list";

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

interface Props {
  incoming: readonly Holding[];
  source: Source;
  /** Unlike a file, it cannot have been typed in. */
  isLink?: boolean;
  list: List;
  /** The list's CDs that the saver has said these follow. */
  ended?: readonly Holding[];
  /** The file's rows that were not taken. */
  untaken?: readonly Texts[];
  /** The versions that our own CSV was made from. */
  downloaded?: readonly string[];
  listing?: Listing;
  /** Why nothing can be accepted yet. */
  waitsFor?: string;
  onDone: () => void;
}

function keyOf(change: Change): string {
  return `${change.kind} ${change.kind === "new" ? change.after.id : change.before.id}`;
}

/** What is new, changed and gone. The list stays as it is until the saver accepts. */
export function Changes({
  incoming,
  source,
  isLink,
  list,
  ended,
  untaken,
  downloaded,
  listing,
  waitsFor,
  onDone,
}: Props): ReactElement {
  const [apart, setApart] = useState<Holding[]>([]);
  const [same, setSame] = useState<string[]>([]);
  const [sender, setSender] = useState(() =>
    source === "copy" ? likelySender(incoming, list.holdings) : undefined,
  );
  const found = useMemo(
    () =>
      reconcile(incoming, list.holdings, source, {
        apart,
        ended,
        untaken,
        listing,
        downloaded,
        past: list.past,
        undated: today(),
        sender: personIn(sender ?? ""),
      }).map((change) => ({
        change,
        trade: (isLink ? undefined : redatingIn(change, today())) ?? tradeIn(change, today()),
      })),
    [
      incoming,
      list.holdings,
      list.past,
      downloaded,
      source,
      sender,
      apart,
      ended,
      untaken,
      listing,
      isLink,
    ],
  );
  const [days, setDays] = useState<Texts>({});
  const all = found.map(({ change, trade }) => dated(change, trade, days[keyOf(change)]));
  const changes = all.map(({ change }) => change);
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const isAccepted = (change: Change): boolean => ticks[keyOf(change)] ?? change.isAdvised;
  const accepted = changes.filter(isAccepted);
  const { offer, done } = acceptanceWords(accepted, today());
  const older = source === "file" && olderFileWords(changes);
  const assumed = new Set(
    accepted.flatMap((change) => (change.kind === "new" ? assumptionsOf(change.after) : [])),
  );
  const hasPrices = changes.some(
    (change) => change.kind === "same" && change.before.price !== change.after.price,
  );

  const bringsMe = source === "copy" && changes.some(bringsAMe);
  const isEmpty = list.holdings.length === 0;
  const mayBeAnothers =
    bringsMe ||
    (source === "copy" &&
      !isEmpty &&
      changes.some((change) => change.mayBeAnother || bringsAnUnowned(change)));
  const mayBeTwins = source === "file" ? !listing : Boolean(sender);

  const asksIfSame = (change: Change): boolean =>
    Boolean(change.mayBeAnother) &&
    (source === "copy" || isAccepted(change)) &&
    !same.includes(keyOf(change));
  const asksIfHeld = (change: Change): boolean =>
    !(keyOf(change) in ticks) && mayCountTwice(change, accepted, today());
  const asksIfNewer = (change: Change): boolean =>
    change.age === "unknown" && !(keyOf(change) in ticks);
  const undecided = changes.filter(asksIfNewer);
  const lacks =
    (undecided.length > 0 && "Say above which changes your list should take") ||
    (changes.some(asksIfSame) && "Say above whether it is the same CD") ||
    (changes.some(asksIfHeld) && "Say above whether you still have the old CD") ||
    (all.some(({ change, fault }) => fault && isAccepted(change)) && "Give the day above first");
  const waiting = waitsFor ?? (lacks && `${lacks}. Nothing has been changed.`);

  const accept = (): void => {
    const edit = inTurn(changes.map((change) => applying(change, isAccepted(change), today())));
    if (list.change(edit, done)) onDone();
  };
  const tick = (ticked: Change[], isTicked: boolean): void =>
    setTicks({ ...ticks, ...Object.fromEntries(ticked.map((each) => [keyOf(each), isTicked])) });
  const questionOn = (change: Change): ReactElement | false =>
    change.kind === "gone" ? (
      asksIfHeld(change) && (
        <StillHeld change={change} onAnswer={(hasEnded) => tick([change], hasEnded)} />
      )
    ) : asksIfNewer(change) && undecided.length <= FEW ? (
      <TakeOrKeep count={1} onAnswer={(isTaken) => tick([change], isTaken)} />
    ) : (
      change.kind !== "new" && (
        <SameOrAnother
          change={change}
          isAsked={asksIfSame(change)}
          onSame={() => setSame([...same, keyOf(change)])}
          onAnother={() => setApart([...apart, change.incoming])}
        />
      )
    );
  const boxes = (group: Dated[]): ReactElement[] =>
    group.map(({ change, trade, ...answer }) => (
      <Fragment key={keyOf(change)}>
        <label>
          <input
            type="checkbox"
            checked={isAccepted(change)}
            onChange={({ target }) => tick([change], target.checked)}
          />
          <span>
            <bdi>{holdingWords(change.kind === "gone" ? change.before : change.after)}</bdi>{" "}
            <small>{detailWords(change, today())}</small>
          </span>
        </label>
        {trade && isAccepted(change) && (
          <TradeDay
            trade={trade}
            {...answer}
            onText={(text) => setDays({ ...days, [keyOf(change)]: text })}
          />
        )}
        {questionOn(change)}
      </Fragment>
    ));

  return (
    <>
      {source === "file" && assumed.size > 0 && (
        <p className="notice">{`Where the file does not say, we assume: ${[...assumed].join("; ")}. Each CD shows what was assumed, and can be edited.`}</p>
      )}
      {(mayBeAnothers || sender !== undefined) && (
        <SenderName name={sender ?? ""} onName={setSender} />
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
            {kind === "changed" && undecided.length > FEW && (
              <TakeOrKeep
                count={undecided.length}
                onAnswer={(isTaken) => tick(undecided, isTaken)}
              />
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
