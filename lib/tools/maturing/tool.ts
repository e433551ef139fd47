import { endDate, type IsoDate } from "../../cd/dates";
import { days, ticksIn } from "../../cd/duration";
import { weighMaturing, type Maturing, type MaturingResult } from "../../cd/planning/maturing";
import { writeDuration } from "../../query/durations";
import { writeMoney } from "../../query/numbers";
import type { Reader } from "../../query/reader";
import { formOf, type Tool } from "../tool";
import { BALANCE, ENDS, GRACE, IDLE, NEW_APY, RENEWAL_APY, TERM } from "./fields";
import { maturingHeadline, maturingNotices, maturingSummary, maturingTitle } from "./words";

function readMaturing(reader: Reader): Maturing | undefined {
  const [balance, renewalApy] = [reader.required(BALANCE), reader.required(RENEWAL_APY)];
  const [term, newApy] = [reader.required(TERM), reader.required(NEW_APY)];
  const [idle, matures, grace] = [
    reader.optional(IDLE),
    reader.optional(ENDS),
    reader.optional(GRACE),
  ];
  if (idle && term && ticksIn(idle) >= ticksIn(term))
    reader.refuse(IDLE, "must be less than the term");
  const graceDays = grace === undefined ? undefined : Number(grace);
  return (
    balance &&
    renewalApy &&
    term &&
    newApy && { balance, renewalApy, newApy, term, idle, matures, graceDays }
  );
}

function exampleOn(today: IsoDate): string {
  return `balance=25000&renewalApy=1.25&newApy=3.9&term=12&idle=4d&matures=${endDate(today, days(14))}&grace=10`;
}

export const maturingTool: Tool<Maturing, MaturingResult> = {
  path: "/maturing",
  ...formOf([BALANCE, RENEWAL_APY, TERM, NEW_APY, IDLE, ENDS, GRACE]),
  blank: "",
  example: exampleOn("2027-01-04"),
  exampleOn,
  read: readMaturing,
  write: ({ balance, renewalApy, newApy, term, idle, matures, graceDays }) => ({
    balance: writeMoney(balance),
    renewalApy: renewalApy.toFixed(),
    newApy: newApy.toFixed(),
    term: writeDuration(term),
    idle: idle && writeDuration(idle),
    matures,
    grace: graceDays?.toString(),
  }),
  compute: weighMaturing,
  title: maturingTitle,
  headline: maturingHeadline,
  summary: maturingSummary,
  notices: maturingNotices,
};

/** Its words as they are on a day. */
export function maturingOn(today: IsoDate): typeof maturingTool {
  return {
    ...maturingTool,
    headline: (result) => maturingHeadline(result, today),
    summary: (result) => maturingSummary(result, today),
    notices: (result) => maturingNotices(result, today),
  };
}
