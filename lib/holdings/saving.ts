import type { IsoDate } from "../cd/dates";
import { less } from "../cd/portfolio/position";
import type { Texts } from "../query/fields";
import { parseParams } from "../tools/tool";
import { bankOf } from "./banks";
import { readEarned, writeEarned } from "./earned";
import { changing, fingerprint, inTurn, putting, revising, type Edit } from "./edits";
import type { Entering } from "./entering";
import { hasSize } from "./crediting";
import { countsAfter, earnedBefore, heldAnewFrom } from "./later-balance";
import { holdingForm, SINCE, type Holding, type HoldingDraft } from "./holding";
import { NO_MOVE } from "./last-move";
import { withMoveNoted } from "./reconcile/moved-money";
import { recounted } from "./reconcile/recount";
import { percentsFrom } from "./steps";

// What a form that is saved does to the list.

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
export function earnedAfter(before: Holding, typed: HoldingDraft): Partial<Holding> {
  const mended = recounted(before, typed);
  const { movedOn, movedBetween } = mended;
  const earned = earnedThrough(mended, typed);
  const isPast = typed.asOf && typed.asOf >= (mended.asOf ?? "") && !hasSize(typed);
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
    withInterest: typed.asOf ? (typed.withInterest ?? before.withInterest) : undefined,
    // An older list's guess is pointed out until its CD has been edited.
    ...(typed.asOf === before.asOf &&
      before.asOfGuessed === "undated" && { asOfGuessed: "undated" }),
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
    asOfGuessed: (typed.asOf ?? typed.opened) || hasSize(typed) ? undefined : "undated",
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
