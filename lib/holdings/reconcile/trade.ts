import type { IsoDate } from "../../cd/dates";
import { numericDate } from "../../format";
import { choiceField, type Field } from "../../query/fields";
import { Reader } from "../../query/reader";
import { lastKnown, type Change, type Changed } from "./change";
import { dayField, spanWords } from "./day-field";
import type { Gone } from "./gone";
import { taxedLike } from "../held";
import type { Holding } from "../holding";
import { NO_MOVE } from "../last-move";
import { earnedBefore } from "../later-balance";
import { firstDayOf, movementBetween, turnsOnDay, whenMoved, withMoveNoted } from "./moved-money";
import { closingDay, effectOf } from "./reconcile";
import { hasOtherTerms, moveRevealed } from "./recount";
import { resizedOn } from "../sizes";
import { turnedBack } from "./turned-back";

// A file shows that something was bought, sold, added or closed since the last file, but not on which day.

export interface Trade {
  /** Reads the saver's answer: a day, the amount on it, or yes or no. */
  field: Field<string>;
  /** The answer until the saver gives another: the file's day, or an earlier maturity. Without one, they must answer. */
  likely?: IsoDate;
  /** The CD, by that answer. */
  on: (answer: string) => Holding;
  /** What that answer leaves to ask. */
  next?: (answer: string) => Trade | undefined;
}

interface Deal extends Pick<Trade, "on"> {
  question: string;
  by?: IsoDate;
  from?: IsoDate;
  /** Of the trade before it. */
  earlier?: IsoDate;
  /** In place of the days on which it can have been. */
  hint?: string;
}

function endOf(change: Gone, today: IsoDate): Deal | undefined {
  if (effectOf(change, today) === "remove") return undefined;
  const { before } = change;
  const by = closingDay(change, today);
  const mayHaveMatured = by === before.matures;
  const early = before.brokered ? "When was it sold or called?" : "When did you close it?";
  return {
    question: mayHaveMatured ? "When did it end?" : early,
    by,
    earlier: resizedOn(before) ?? before.since,
    hint: mayHaveMatured
      ? `It was due on ${numericDate(by)}. If it was sold, called or closed before, give that day`
      : undefined,
    on: (closed) => ({ ...before, closed }),
  };
}

function dealIn(change: Change, today: IsoDate): Deal | undefined {
  if (change.kind === "same") return undefined;
  if (change.kind === "gone") return endOf(change, today);
  const { after } = change;
  if (change.kind === "new")
    return after.since
      ? { question: "When did you buy it?", by: after.listed, on: (since) => ({ ...after, since }) }
      : undefined;
  const moved = movementBetween(change.before, after) ?? moveRevealed(change.before, after);
  return moved && { ...moved, question: whenMoved(after, moved) };
}

/** Nothing unless the day would change a figure. */
function dayOfDeal(change: Change, today: IsoDate): Trade | undefined {
  const { lastSeen } = change;
  const deal = dealIn(change, today);
  if (!deal?.by || !lastSeen) return undefined;
  const { question, by, on } = deal;
  const first = firstDayOf(deal, lastSeen);
  const changed = turnsOnDay(on, first, by);
  if (!changed) return undefined;

  const when = deal.hint ?? `Some day ${spanWords(first, by)}`;
  const hint = `${when}. It changes ${changed}`;
  return { field: dayField(first, by, { label: question, hint }), likely: by, on };
}

const WAS_RIGHT = [
  { value: "yes", label: "Yes, it was right" },
  { value: "no", label: "No, it was a mistake" },
] as const;

function slipIn(change: Changed, today: IsoDate): Trade | undefined {
  const { before, after, lastSeen } = change;
  const { deposit, asOf } = after;
  const doubt = asOf && lastSeen ? turnedBack(before, { deposit, asOf }) : undefined;
  if (!asOf || !doubt || hasOtherTerms(before, after)) return undefined;
  const { question, hint, earlier } = doubt;
  const earned = earnedBefore(taxedLike(earlier, after), asOf);
  const mended = withMoveNoted(earlier, { ...after, ...NO_MOVE, earned });
  const without = { before: earlier, after: mended, lastSeen: lastKnown(earlier) };
  return {
    field: choiceField({ name: "wasRight", label: question, hint, prompt: "Choose" }, WAS_RIGHT),
    on: (answer) => (answer === "yes" ? after : mended),
    next: (answer) => dayOfDeal(answer === "yes" ? change : { ...change, ...without }, today),
  };
}

export function tradeIn(change: Change, today: IsoDate): Trade | undefined {
  return (
    (change.kind === "changed" ? slipIn(change, today) : undefined) ?? dayOfDeal(change, today)
  );
}

/** One question, and what has been typed for it. */
export interface Asked {
  trade: Trade;
  text: string;
  fault?: string;
}

export interface Dated {
  change: Change;
  asked: Asked[];
}

/** A change with the saver's answers in it, in the order of their questions. */
export function dated(change: Change, trade?: Trade, ...typed: (string | undefined)[]): Dated {
  if (!trade) return { change, asked: [] };
  const text = typed[0] ?? (trade.likely ? numericDate(trade.likely) : "");
  const reader = new Reader({ [trade.field.name]: text });
  const day = reader.required(trade.field);
  const asked = { trade, text, fault: reader.errors[0]?.message };
  if (!day) return { change, asked: [asked] };
  const answered =
    change.kind === "gone" ? { ...change, by: day } : { ...change, after: trade.on(day) };
  const rest = dated(answered, trade.next?.(day), ...typed.slice(1));
  return { change: rest.change, asked: [asked, ...rest.asked] };
}
