import { tidy } from "../../query/text";

// People say in many ways that a CD sends its interest out. Most name two of three things: the money, how often, and its leaving.

/** Headings that speak of interest which leaves the CD. */
export const SENT =
  /\b(paid|goes|sent|deposited) to\b|(monthly|quarterly) (int|income|pay)|per month|disposition/;

const MONEY = /\b(int|interest|div|dividends?|income|earnings|coupons?|payments?)\b/;
const LEAVES =
  /\b(pays?|paid|checks?|cheques?|mail\w*|sen[dt]s?|transfer\w*|xfer|ach|deposit(s|ed)|swe(ep|pt)|draws?|takes?|taken|gets?|receive\w*|spend\w*|income|out|to|into)\b|->|→/;

const HOW_OFTEN = {
  monthly: /\bmo?n?thly\b|(\b(every|each|per|a) |\/ ?)mo(nth)?\b/,
  quarterly: /\b(quarterly|qtrly)\b|\b(every|each|per|a) (quarter|qtr|(3|three) months)\b/,
  semiannually: /\bsemi-?annual(ly)?\b|twice a year|every (6|six) months/,
  annually: /\b(annually|yearly)\b|\b(every|each|once a) year\b/,
};

const SAYS_SO =
  /(\bnot?|n['’]t) (reinvest|compound)|\blive (on|off)\b|\bpay ?outs?\b|\b(paid|pays) out\b|direct dep/;
const KEPT = /: (the )?(cd|certificate|principal|reinvest\w*|compound\w*)$/;

export function howOftenIn(text: string): string | undefined {
  return Object.entries(HOW_OFTEN).find(([, pattern]) => pattern.test(tidy(text)))?.[0];
}

export function hintsAtPayout(text: string): boolean {
  const words = tidy(text);
  if (KEPT.test(words)) return false;
  if (SAYS_SO.test(words) || SENT.test(words)) return true;
  const [isMoney, isOften] = [MONEY.test(words), howOftenIn(words) !== undefined];
  return LEAVES.test(words) ? isMoney || isOften : isMoney && isOften && !/compound/.test(words);
}
