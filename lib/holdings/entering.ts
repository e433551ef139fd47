import { durationBetween, toDayNumber, type IsoDate } from "../cd/dates";
import { MOST_RUNGS } from "../cd/planning/ladder";
import { less } from "../cd/portfolio/position";
import { numericDate } from "../format";
import { dateIn } from "../query/dates";
import { bankOf } from "./banks";
import { readEarned, writeEarned } from "./earned";
import { countsAfter, earnedBefore, hasSize, heldAnewFrom, type HeldPosition } from "./held";
import {
  changing,
  differences,
  fingerprint,
  inTurn,
  likeness,
  putting,
  revising,
  type Edit,
} from "./edits";
import { amountIn, holdingForm, paramsOf, SINCE, type Holding, type HoldingDraft } from "./holding";
import { withMoveNoted } from "./reconcile/moved-money";
import { NO_MOVE, recounted } from "./reconcile/recount";
import { percentOn, percentsFrom } from "./steps";
import { writeDuration } from "../query/durations";
import type { Texts } from "../query/fields";
import { readLink } from "../query/link";
import { attempt } from "../query/text";
import { PERCENT } from "../tools/scenario/fields";
import { scenarioTool } from "../tools/scenario/tool";
import { parseParams } from "../tools/tool";

/** What the form is open for. */
export interface Entering {
  title: string;
  params: Texts;
  /** The holding that is being edited, or that is being renewed and so closes. */
  editing?: Holding;
  renewing?: Holding;
  finishing?: Unfinished;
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
    asOf: "",
    since: "",
    sizes: "",
    earned: "",
    ...NO_MOVE,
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

/** What saving the form did, by which the saver knows it among the changes to undo. */
export function savedWords(
  draft: HoldingDraft,
  { editing, renewing, others = [] }: Entering,
): string {
  if (editing ?? renewing) return `${renewing ? "Renewed" : "Edited"} the CD at ${bankOf(draft)}.`;
  return `Added ${others.length > 0 ? `${others.length + 1} CDs` : "a CD"} at ${bankOf(draft)}.`;
}

/** What a ladder's rungs have in common. */
const SHARED = [
  "bank",
  "opened",
  "ownership",
  "untaxed",
  "owners",
  "unsure",
  "beneficiaries",
  "grace",
  "brokered",
  "note",
];

function newId(): string {
  return fingerprint(crypto.getRandomValues(new Uint32Array(4)).join());
}

/** What a holding keeps through an edit, though the form has no field for it. */
function keptFrom({ account, label, price, listed, imported }: Texts = {}): Partial<Holding> {
  return { account, label, price, listed, imported };
}

/** A balance of another day leaves the interest up to that day. A day given for an opening deposit says that it was none. */
function earnedThrough(before: Holding, typed: HoldingDraft): string | undefined {
  const { asOf, deposit } = typed;
  if (asOf === before.asOf || hasSize(before)) return before.earned;
  if (!asOf || (deposit === before.deposit && !before.earned)) return undefined;
  if (!before.asOf || asOf > before.asOf) return earnedBefore(before, asOf);
  if (!before.earned) return undefined;
  const again = earnedBefore({ ...typed, id: before.id, earned: undefined }, before.asOf);
  return writeEarned(less(readEarned(before.earned), again ? readEarned(again) : []));
}

/** The earlier interest, and the last move of money that it counts. */
function earnedAfter(before: Holding, typed: HoldingDraft): Partial<Holding> {
  const mended = recounted(before, typed);
  const { movedOn, movedBetween } = mended;
  const earned = earnedThrough(mended, typed);
  const isPast = earned && (typed.asOf ?? "") >= (mended.asOf ?? "");
  return { earned, ...(isPast ? { movedOn, movedBetween } : NO_MOVE) };
}

/** What an edit leaves of a CD's past. Where the form does not show `since`, it stays. */
function pastOf(before: Holding, typed: HoldingDraft): Partial<Holding> {
  const isResized =
    typed.deposit !== before.deposit && typed.asOf !== before.asOf && typed.sizes === before.sizes;
  const since = SINCE.when?.(before) ? typed.since : before.since;
  const isRedated = typed.asOf !== before.asOf && !typed.opened && !before.since;
  const keepsSteps =
    !before.opened && typed.steps === before.steps && typed.percent === before.percent;
  const origin = typed.opened ?? typed.asOf;
  return {
    ...(keepsSteps && origin && percentsFrom(before, origin)),
    // The form shows this as its default, and does not send it.
    periods: typed.periods ?? (before.periods === "anniversary" ? before.periods : undefined),
    ...earnedAfter(before, typed),
    ...(isResized && typed.asOf && heldAnewFrom(before, typed.asOf)),
    since: since ?? (isRedated ? countsAfter(before) : undefined),
  };
}

/** The form starts at Single. That is the saver's word only once they have picked an owner there. */
function chosenOwnership(typed: HoldingDraft, { params }: Entering): Holding["ownership"] {
  const isUntouched = typed.owners === params.owners && typed.unsure === params.unsure;
  return !params.ownership && typed.ownership === "single" && isUntouched
    ? undefined
    : typed.ownership;
}

function entered(typed: HoldingDraft, entering: Entering, today: IsoDate): HoldingDraft {
  const earlier = entering.editing ?? entering.renewing;
  return {
    ...typed,
    ownership: chosenOwnership(typed, entering),
    asOf: typed.asOf ?? (typed.opened ? undefined : today),
    insuredAt: earlier?.bank === typed.bank ? earlier?.insuredAt : undefined,
    earned: undefined,
    ...NO_MOVE,
  };
}

/** What the CD that is being edited becomes. */
export function editedInto(
  typed: HoldingDraft,
  editing: Holding,
  entering: Entering,
  today: IsoDate,
): Holding {
  return withMoveNoted(recounted(editing, typed), {
    ...entered(typed, entering, today),
    ...pastOf(editing, typed),
    ...keptFrom(editing),
    imported: entering.finishing?.texts.imported ?? editing.imported,
    id: editing.id,
  });
}

export function editFor(typed: HoldingDraft, entering: Entering, today: IsoDate): Edit {
  const { editing, renewing, finishing, others = [] } = entering;
  if (editing) return revising(editing, editedInto(typed, editing, entering, today));
  const draft = entered(typed, entering, today);
  // A CD renews once, in however many tabs.
  if (renewing)
    return inTurn([
      putting({
        ...draft,
        account: renewing.account,
        label: renewing.label,
        id: fingerprint(`${renewing.id} renewed`),
      }),
      changing(({ id }) => id === renewing.id, { closed: renewing.matures }),
    ]);
  const shared = Object.fromEntries(SHARED.map((name) => [name, typed[name]]));
  const rungs = others.flatMap(
    (params) => parseParams(holdingForm, { ...params, ...shared }).input ?? [],
  );
  return putting(
    ...[{ ...draft, ...keptFrom(finishing?.texts) }, ...rungs].map((each) => ({
      ...each,
      id: newId(),
    })),
  );
}

/** An opening date, once it is given, is the date of the deposit. A balance that the list has keeps its own. */
export function followOpening(
  changes: Texts,
  { opened, term }: Texts,
  { editing }: Entering,
): Texts {
  if (editing && !hasSize(editing)) return {};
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
