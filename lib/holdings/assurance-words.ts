import type { Cover } from "../cd/portfolio/insurance";
import { INSURANCE_LIMIT } from "../cd/terms";
import { list, longDate, money, shortDate } from "../format";
import type { Headline } from "../tools/tool";
import type { Assurance, OpenQuestion } from "./assurance";
import { bankOf } from "./banks";
import { isTakenForMonthly } from "./crediting";
import type { Holding } from "./holding";
import { groupOf, isWorse, type Exposure } from "./exposure";

const LABEL = "Is it all insured?";

function supposing(clause: string, { uninsured, passes }: Exposure): string {
  return uninsured.isZero() && passes
    ? `If ${clause}, your balance passes the limit on ${longDate(passes)}.`
    : `If ${clause}, ${money(uninsured)} is uninsured.`;
}

const SAME_OWNERS = "owners that you have not confirmed are the same people";
const SUPPOSED = {
  single: "the CDs that you have not confirmed are one person’s, in their own name",
  "one kind":
    "the CDs that you have not confirmed are in the same kind of account as your others at that bank",
};

/** More than these make a sentence too long to follow. */
const MOST_NAMED = 3;

function oneBank([names = [], ...others]: readonly string[][], unnamed: string): string {
  return others.length > 0 || names.length > MOST_NAMED ? unnamed : `${list(names)} are one bank`;
}

function worstCase(question: OpenQuestion): string {
  const { supposes } = question.atWorst;
  const owned = supposes ? SUPPOSED[supposes] : SAME_OWNERS;
  if (question.about === "owners") return supposing(owned, question.atWorst);
  const { names, alike, atWorst, withoutOwners } = question;
  const banks = oneBank([names], `${names[0]} and ${names.length - 1} other names are one bank`);
  const worst = supposing(withoutOwners ? `${banks}, and ${owned}` : banks, atWorst);
  if (alike) {
    const likely = supposing(
      oneBank(alike.groups, "the names that look alike are one bank"),
      alike,
    );
    return isWorse(atWorst, alike) ? `${likely} ${worst}` : likely;
  }
  return withoutOwners?.uninsured.gt(0)
    ? `${supposing(banks, withoutOwners)} ${supposing(`${owned} too`, atWorst)}`
    : worst;
}

function postingAdvice(holding: Holding): string {
  return isTakenForMonthly(holding)
    ? "under Interest, answer “When is interest posted?”"
    : "give its opening date.";
}

function lagWords({ uninsured, holding, cause }: Required<Assurance>["ifOlder"]): string {
  const [bank, result] = [bankOf(holding), `as much as ${money(uninsured)} is uninsured`];
  const edit = `Edit the one that is due ${shortDate(holding.matures)}, and`;
  return {
    undated: `An amount at ${bank} came with no date. If it is an old one, ${result}.`,
    unposted: `If a balance at ${bank} lacks the interest since the bank last added some, ${result}. ${edit} ${postingAdvice(holding)}`,
    withheld: `Some banks add interest only at maturity. If the amount at ${bank} has none in it yet, ${result}.`,
    issued: `A broker’s CD from ${bank} has earned interest since its issue. If that was long ago, ${result}. ${edit} give its opening date.`,
    payout: `If a broker’s CD from ${bank} pays less often than twice a year, ${result}. ${edit} say when it pays.`,
  }[cause];
}

const TRUST_OF_ONE =
  "That counts one beneficiary for a trust. If it has more, or more owners, edit the CD, since each adds cover.";

const SAME_HEIRS =
  "We took your trust accounts there to name the same people. If they name more between them, edit one and give that number.";

const ONE_OWNER =
  "We took a CD with no owner to be yours alone. Edit any that is someone else’s, or in another kind of account.";

const BY_INTEREST = "Interest takes it over, so check the amount and what we assumed for each CD.";

const ASSUMED_DAY = "That day rests on what we assumed for each CD.";

function isTrustOverForOne({ ownership, limit, uninsured }: Cover): boolean {
  return ownership === "trust" && limit.eq(INSURANCE_LIMIT) && uninsured.gt(0);
}

export function assuranceWords({
  covers,
  assumesOneOwner,
  assumesInterest,
  uninsured,
  passes,
  question,
  leftOut,
  ifRenewed,
  ifOlder,
}: Assurance): {
  headline: Headline;
  sentence: string;
} {
  const say = (
    figure: string,
    tone: Headline["tone"],
    sentence: string,
  ): ReturnType<typeof assuranceWords> => ({
    headline: { label: LABEL, figure, tone },
    sentence,
  });
  const over = new Set(covers.flatMap((cover) => (cover.uninsured.gt(0) ? cover.insurer : [])));
  if (uninsured.gt(0))
    return say(
      "No",
      "bad",
      [
        `${money(uninsured)} is over the limit at ${list([...over])}.`,
        // Beside a no, only what may add much is worth a sentence.
        ifOlder && ifOlder.cause !== "unposted"
          ? lagWords(ifOlder)
          : assumesInterest && !question && BY_INTEREST,
        covers.some(isTrustOverForOne)
          ? TRUST_OF_ONE
          : covers.some((cover) => cover.takesSameHeirs && cover.uninsured.gt(0)) && SAME_HEIRS,
        question ? worstCase(question) : assumesOneOwner && ONE_OWNER,
      ]
        .filter(Boolean)
        .join(" "),
    );
  if (question) return say("Not sure yet", "doubtful", worstCase(question));
  if (leftOut)
    return say(
      "Not sure yet",
      "doubtful",
      `The rows that are still to be finished${leftOut.amount ? `, with ${money(leftOut.amount)},` : ""} may count toward a limit too.`,
    );
  if (ifRenewed)
    return say(
      "Not sure yet",
      "doubtful",
      `If a matured CD has renewed at its old rate, ${money(ifRenewed)} may be uninsured. Mark it as renewed or closed.`,
    );
  const passing = passes && `Your balance passes the limit on ${longDate(passes)}.`;
  if (ifOlder?.isRare)
    return say("Most likely", "doubtful", [passing, lagWords(ifOlder)].filter(Boolean).join(" "));
  if (ifOlder) return say("Not sure yet", "doubtful", lagWords(ifOlder));
  if (passing)
    return say("Yes, for now", "doubtful", assumesInterest ? `${passing} ${ASSUMED_DAY}` : passing);
  return say(
    "Yes",
    "good",
    "These CDs are within the limits, if each bank is insured by the FDIC or NCUA. Other accounts at the same banks count toward them too.",
  );
}

export function coverWords(
  cover: Cover,
  { question, leftOut, ifRenewed, ifOlder }: Assurance,
): string {
  const { uninsured, passes } = cover;
  if (uninsured.gt(0)) return `${money(uninsured)} uninsured`;
  if (passes) return `Passes the limit on ${shortDate(passes)}`;
  if (question ?? leftOut ?? ifRenewed) return "To be confirmed";
  if (!ifOlder || ifOlder.groups?.includes(groupOf(cover)) === false) return "Insured";
  return ifOlder.isRare ? "Most likely insured" : "To be confirmed";
}
