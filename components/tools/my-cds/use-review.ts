import { useMemo, useState } from "react";
import { answering, type Replies } from "@/lib/holdings/questions/asking";
import type { Change } from "@/lib/holdings/reconcile/change";
import type { SavedList } from "@/lib/holdings/format";
import type { Holding } from "@/lib/holdings/holding";
import type { Listing, Source } from "@/lib/holdings/reconcile/pairing";
import { personIn } from "@/lib/holdings/people";
import { mayCountTwice, reconcile } from "@/lib/holdings/reconcile/reconcile";
import { likelySender } from "@/lib/holdings/reconcile/sender";
import { newCdQuestions, type Unsaid } from "@/lib/holdings/questions/new-cd-questions";
import { dated, tradeIn, type Dated } from "@/lib/holdings/reconcile/trade";
import { redatingIn } from "@/lib/holdings/reconcile/typed-over";
import type { Texts } from "@/lib/query/fields";
import { today } from "@/lib/today";
import type { Conversation } from "./dialogue";

export interface Arrival extends Unsaid {
  incoming: readonly Holding[];
  source: Source;
  /** Unlike a file, it cannot have been typed in. */
  isLink?: boolean;
  /** The list's CDs that the saver has said these follow. */
  ended?: readonly Holding[];
  /** The file's rows that were not taken. */
  untaken?: readonly Texts[];
  /** The versions that a link or our own CSV was made from. */
  madeFrom?: readonly string[];
  listing?: Listing;
}

/** What a file or a link would change, and what the saver has said of it so far. */
export interface Review {
  all: Dated[];
  changes: Change[];
  accepted: Change[];
  /** Those that wait for an answer: whether it is newer, the same CD, or still held. */
  open: Record<"newer" | "same" | "held", Change[]>;
  /** Whether the new ones are taxed, and when they pay. */
  ofTheNew: Conversation;
  /** What must be said before anything can be accepted. */
  lacks?: string;
  sender?: string;
  nameSender: (name: string) => void;
  tick: (changes: readonly Change[], isTicked: boolean) => void;
  /** Answers the question in that place. */
  date: (change: Change, place: number, text: string) => void;
  callSame: (change: Change) => void;
  callAnother: (row: Holding) => void;
}

export function keyOf(change: Change): string {
  return `${change.kind} ${change.kind === "new" ? change.after.id : change.before.id}`;
}

export function useReview(arrival: Arrival, { holdings, past }: SavedList): Review {
  const { incoming, source, isLink, ended, untaken, madeFrom, listing } = arrival;
  const [apart, setApart] = useState<Holding[]>([]);
  const [same, setSame] = useState<string[]>([]);
  const [days, setDays] = useState<Record<string, (string | undefined)[]>>({});
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [given, onGiven] = useState<Replies>({});
  const [sender, nameSender] = useState(() =>
    source === "copy" ? likelySender(incoming, holdings) : undefined,
  );
  const known = useMemo(
    () => ({ apart, ended, untaken, listing, madeFrom, past, sender: personIn(sender ?? "") }),
    [apart, ended, untaken, listing, madeFrom, past, sender],
  );
  const found = useMemo(
    () =>
      reconcile(incoming, holdings, source, { ...known, undated: today() }).map((change) => ({
        change,
        trade: (isLink ? undefined : redatingIn(change, today())) ?? tradeIn(change, today()),
      })),
    [incoming, holdings, source, known, isLink],
  );
  const isTicked = (change: Change): boolean => ticks[keyOf(change)] ?? change.isAdvised;
  const asRead = found.map(({ change, trade }) =>
    dated(change, trade, ...(days[keyOf(change)] ?? [])),
  );
  const ticked = source === "file" ? asRead.map(({ change }) => change).filter(isTicked) : [];
  const progress = answering(newCdQuestions(ticked, arrival, holdings, today()), given);
  const all = asRead.map((each) => ({
    ...each,
    change: progress.result?.get(each.change) ?? each.change,
  }));
  const changes = all.map(({ change }) => change);
  const accepted = changes.filter(isTicked);
  const untouched = changes.filter((change) => !(keyOf(change) in ticks));
  const mayBeOthers = (source === "copy" ? changes : accepted).filter(
    (change) => change.mayBeAnother && !same.includes(keyOf(change)),
  );
  const open = {
    same: mayBeOthers,
    newer: untouched.filter(
      (change) => change.kind === "changed" && change.age && !mayBeOthers.includes(change),
    ),
    held: untouched.filter((change) => mayCountTwice(change, accepted, today())),
  };
  const lacks =
    (open.newer[0] && "Say above which changes your list should take") ??
    (open.same[0] && "Say above whether it is the same CD") ??
    (open.held[0] && "Say above whether you still have the old CD") ??
    (all.find(
      ({ change, asked }) => asked.some(({ fault }) => fault) && accepted.includes(change),
    ) &&
      "Fill in the box above first") ??
    (progress.next && "Answer the question above first");
  return {
    ...{ all, changes, accepted, open, lacks, sender, nameSender },
    ofTheNew: { progress, given, onGiven },
    tick: (some, isOn) =>
      setTicks({ ...ticks, ...Object.fromEntries(some.map((each) => [keyOf(each), isOn])) }),
    date: (change, place, text) =>
      setDays({
        ...days,
        [keyOf(change)]: Object.assign([], days[keyOf(change)], { [place]: text }),
      }),
    callSame: (change) => setSame([...same, keyOf(change)]),
    callAnother: (row) => setApart([...apart, row]),
  };
}
