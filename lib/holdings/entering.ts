import { durationBetween, toDayNumber, type IsoDate } from "../cd/dates";
import { MOST_RUNGS } from "../cd/planning/ladder";
import { numericDate } from "../format";
import { dateIn } from "../query/dates";
import { writeDuration } from "../query/durations";
import type { Texts } from "../query/fields";
import { readLink } from "../query/link";
import { attempt } from "../query/text";
import { PERCENT } from "../tools/scenario/fields";
import { scenarioTool } from "../tools/scenario/tool";
import { differences, likeness } from "./edits";
import { hasSize } from "./crediting";
import type { HeldPosition } from "./held";
import { amountIn, OF_A_PAST, paramsOf, type Holding, type HoldingDraft } from "./holding";
import { percentOn } from "./steps";

/** What the form is open for. */
export interface Entering {
  title: string;
  params: Texts;
  /** The holding that is being edited, or that is being renewed and so closes. */
  editing?: Holding;
  renewing?: Holding;
  finishing?: Unfinished;
  /** The saver has said that the amount will be a later balance. */
  isBalance?: boolean;
  /** A ladder's other rungs, which take the same bank, date and ownership. */
  others?: Texts[];
}

/** A row of a file that may be a CD, and lacks something. */
export interface Unfinished {
  row?: number;
  message: string;
  texts: Texts;
}

/** From the "Save to my CDs" links, each of which holds a scenario's query. */
export function fromScenarios(queries: string[], today: IsoDate): Entering {
  const [params = {}, ...others] = queries.slice(0, MOST_RUNGS).map((query) => ({
    opened: today,
    payout: "maturity",
    ...readLink(scenarioTool.fields, new URLSearchParams(query)).params,
  }));
  return {
    title: others.length > 0 ? `Save ${others.length + 1} CDs` : "Save this CD",
    params,
    others,
  };
}

export function forEditing(holding: Holding): Entering {
  return { title: "Edit this CD", params: paramsOf(holding), editing: holding };
}

/** For an amount that has turned out to be the opening deposit. */
export function forOpening(holding: Holding): Entering {
  const params = paramsOf({ ...holding, asOf: "" });
  return { title: "Give its opening date and deposit", params, editing: holding };
}

export function forNewBalance(holding: Holding, today: IsoDate): Entering {
  const params = paramsOf({ ...holding, deposit: "", asOf: today });
  return { title: "Give a new balance", params, editing: holding, isBalance: true };
}

/** The form has its own signs beside the boxes. */
export function forFinishing(row: Unfinished): Entering {
  const percent = row.texts.percent?.replace(/ ?%$/, "");
  return { title: "Finish this CD", params: paramsOf({ ...row.texts, percent }), finishing: row };
}

/** The list's CD, with the row's amount and note. A new percent is a rate change that waits for its time. */
export function forUpdating(holding: Holding, row: Unfinished, today: IsoDate): Entering {
  const { deposit = holding.deposit, asOf, note = holding.note } = row.texts;
  const amount = amountIn(deposit)?.eq(holding.deposit) ? {} : { deposit, asOf };
  const percent = attempt(() => PERCENT.read(row.texts.percent ?? ""));
  const change = percent && !percent.eq(percentOn(holding, today)) && `:${percent.toFixed()}`;
  const steps = [holding.steps, change].filter(Boolean).join();
  const params = paramsOf({ ...holding, ...amount, steps, note });
  return { ...forEditing(holding), params, finishing: row };
}

/** The new rate is the one thing that the old CD cannot tell. */
export function forRenewing({ cd: { holding }, matures, value }: HeldPosition): Entering {
  const renewed = {
    deposit: value.toFixed(2),
    percent: "",
    kind: "apy",
    opened: matures,
    matures: "",
    steps: "",
    ...Object.fromEntries(OF_A_PAST.map((name) => [name, ""])),
    closed: "",
  };
  const term = holding.opened
    ? writeDuration(durationBetween(toDayNumber(holding.opened), toDayNumber(matures)))
    : "";
  return {
    title: "Renew this CD",
    params: { ...paramsOf({ ...holding, ...renewed }), term },
    renewing: holding,
  };
}

/** An opening date, once it is given, is the date of the deposit. A balance that the list has keeps its own, as does one that the saver has just dated. */
export function followOpening(
  changes: Texts,
  { opened, term, asOf }: Texts,
  { editing, params }: Entering,
): Texts {
  const isTyped = asOf && (dateIn(asOf) ?? asOf) !== dateIn(params.asOf);
  if (isTyped || (editing && !hasSize(editing))) return {};
  return (changes.opened || changes.term) && !opened && !term ? { asOf: "" } : {};
}

/** A new figure, typed over a dated balance, is today's until the saver gives another day. */
export function followBalance(
  { deposit }: Texts,
  { asOf }: Texts,
  { editing }: Entering,
  today: IsoDate,
): Texts {
  if (deposit === undefined || !editing?.asOf) return {};
  if (![editing.asOf, today].includes(dateIn(asOf) ?? "")) return {};
  const isAsBefore = amountIn(deposit)?.eq(editing.deposit);
  return { asOf: numericDate(isAsBefore ? editing.asOf : today) };
}

/** What another tab has done to the CD since the form was opened, or that the list has it already. */
export function clashWords(
  { editing, renewing }: Entering,
  holdings: readonly Holding[],
  typed?: HoldingDraft,
): string | undefined {
  if (!editing && !renewing)
    return typed && holdings.some((each) => likeness(each) === likeness(typed))
      ? "Your list already has a CD with this bank, amount, percent and maturity. Saving adds a second."
      : undefined;
  const now = holdings.find(({ id }) => id === (editing ?? renewing)?.id);
  if (renewing && now?.closed)
    return "This CD has just been renewed or closed in another tab. Saving replaces that renewal.";
  return editing && now && differences(editing, now).length > 0
    ? "This CD has just been changed in another tab. Where you changed the same field, saving replaces that."
    : undefined;
}
