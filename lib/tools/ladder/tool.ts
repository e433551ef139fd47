import { CENT, type Decimal } from "../../cd/decimal";
import { ticksIn } from "../../cd/duration";
import {
  buildLadder,
  byTerm,
  MOST_RUNGS,
  statedTotal,
  type Rung,
  type Ladder,
  type LadderResult,
} from "../../cd/planning/ladder";
import { INSURANCE_LIMIT, LIMITS } from "../../cd/terms";
import { dollars, duration, longDate, money, percent, plural, yieldPercent } from "../../format";
import { toControls, toParams } from "../../query/controls";
import { writeDuration } from "../../query/durations";
import { durationField, type Rows, type Texts } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { Reader } from "../../query/reader";
import { DEPOSIT, moneyField, OPENED, percentField } from "../scenario/fields";
import { percentNotices, INSURANCE_NOTICE } from "../scenario/words";
import { formOf, type Tool } from "../tool";
import { rungDoubts } from "./doubts";

const TOTAL = { ...DEPOSIT, label: "Total deposit", hint: "For all of the rungs" };
const RUNG_TERM = durationField({ name: "rungTerm", label: "Term" });
const RUNG_APY = percentField({ name: "rungApy", label: "APY" }, "apy");
const RUNG_AMOUNT = moneyField({ name: "rungAmount", label: "Amount", hint: "optional" });

export const RUNGS: Rows = {
  name: "rungs",
  label: "Rungs",
  noun: "Rung",
  hint: "Rungs with no amount share the rest evenly.",
  columns: [RUNG_TERM, RUNG_APY, RUNG_AMOUNT],
  least: 1,
  most: MOST_RUNGS,
  packed: true,
  presets: [
    { label: "Five years", value: "12:4,24:4.1,36:4.2,48:4.3,60:4.4" },
    { label: "One year by quarters", value: "3:4,6:4.1,9:4.2,12:4.3" },
  ],
};

const RENEWAL_APY = percentField(
  { name: "renewalApy", label: "Renewal APY", hint: "What each rung renews at" },
  "apy",
);
const HORIZON = durationField({
  name: "horizon",
  label: "Keep rolling for",
  subject: "The time to keep rolling",
  hint: "Twice the longest term if empty",
});
const SHORT_APY = percentField(
  {
    name: "shortApy",
    label: "Short CD renews at",
    subject: "The short CD’s APY",
    hint: "Its own APY if empty",
  },
  "apy",
);

function readRungs(reader: Reader): Rung[] | undefined {
  return reader.rows(RUNGS, (row) => {
    const [term, apy, amount] = [
      row.required(RUNG_TERM),
      row.required(RUNG_APY),
      row.optional(RUNG_AMOUNT),
    ];
    return term && apy && { term, apy, amount };
  });
}

function writeRung({ term, apy, amount }: Rung): string {
  return [writeDuration(term), apy.toFixed(), ...(amount ? [writeMoney(amount)] : [])].join(":");
}

/** It may be left out where every rung has its amount. */
function readTotal(reader: Reader, rungs: Rung[] = []): Decimal | undefined {
  const stated = statedTotal(rungs);
  const sharing = rungs.filter(({ amount }) => !amount).length;
  if (rungs.length > 0 && sharing === 0) {
    if (stated.gt(LIMITS.deposit)) return reader.refuse(TOTAL, "must be $1,000,000,000 or less");
    if (reader.optional(TOTAL)?.eq(stated) === false)
      reader.refuse(
        TOTAL,
        `is not the rungs’ sum, ${dollars(stated)}. Empty one rung’s amount to give it the rest`,
      );
    return stated;
  }
  const total = reader.required(TOTAL);
  if (total?.lt(stated.plus(CENT.times(sharing))))
    reader.refuse(
      TOTAL,
      stated.isZero()
        ? "must give each rung at least a cent"
        : `must be more than the ${dollars(stated)} already given to rungs`,
    );
  return total;
}

/** Once every rung has its amount, the total is their sum, and nobody should have to add it up. */
function totalOfAmounts(changes: Texts, controls: Texts): Texts {
  const rungs =
    TOTAL.name in changes ? undefined : readRungs(new Reader(toParams([RUNGS], controls)));
  return rungs?.every(({ amount }) => amount)
    ? toControls([TOTAL], { [TOTAL.name]: writeMoney(statedTotal(rungs)) })
    : {};
}

export const ladderTool: Tool<Ladder, LadderResult> = {
  path: "/ladder",
  ...formOf([TOTAL, { ...OPENED, hint: "Optional" }, RUNGS], {
    label: "Roll the rungs over",
    items: [RENEWAL_APY, HORIZON, SHORT_APY],
  }),
  example: `deposit=50000&rungs=${RUNGS.presets?.[0]?.value}`,
  read(reader) {
    const rungs = readRungs(reader);
    const deposit = readTotal(reader, rungs);
    const opened = reader.optional(OPENED);
    const [renewalApy, horizon, shortApy] = [
      reader.optional(RENEWAL_APY),
      reader.optional(HORIZON),
      reader.optional(SHORT_APY),
    ];
    if ((horizon || shortApy) && !reader.has(RENEWAL_APY))
      reader.refuse(RENEWAL_APY, "is needed to roll the rungs over");
    const longest = byTerm(rungs ?? []).at(-1)?.term;
    if (!rungs || !longest) return undefined;
    if (horizon && ticksIn(horizon) < ticksIn(longest))
      reader.refuse(HORIZON, `must be at least the longest term, ${duration(longest)}`);
    const twiceLongest = { ...longest, count: Math.min(longest.count * 2, LIMITS[longest.unit]) };
    return (
      deposit && {
        deposit,
        rungs,
        opened,
        rollover: renewalApy && { renewalApy, horizon: horizon ?? twiceLongest, shortApy },
      }
    );
  },
  write: ({ deposit, rungs, opened, rollover }) => ({
    deposit: writeMoney(deposit),
    rungs: rungs.map(writeRung).join(),
    renewalApy: rollover?.renewalApy.toFixed(),
    horizon: rollover && writeDuration(rollover.horizon),
    shortApy: rollover?.shortApy?.toFixed(),
    opened,
  }),
  follow: totalOfAmounts,
  compute: buildLadder,
  title: ({ ladder, rungs }) =>
    `${dollars(ladder.deposit)} CD ladder with ${plural(rungs.length, "rung")}`,
  details: ({ ladder: { rollover }, longest }) => [
    ...(rollover ? [`renewed at ${percent(rollover.renewalApy)}`] : []),
    `up to ${duration(longest.term)}`,
  ],
  headline: ({ interest }) => ({ label: "Total interest", figure: money(interest) }),
  summary: ({ ladder, rungs, interest, blendedApy, shortest }) =>
    `${dollars(ladder.deposit)} in ${plural(rungs.length, "rung")} earns ${money(interest)} at a blended ${yieldPercent(blendedApy)} APY. ` +
    `The first ${money(shortest.finalBalance)} comes free ${shortest.maturity ? `on ${longDate(shortest.maturity)}` : `in ${duration(shortest.term)}`}.`,
  notices: ({ ladder: { rollover }, rungs, total }) => [
    ...rungDoubts(rungs),
    ...percentNotices(...rungs.map(({ apy }) => apy), rollover?.renewalApy, rollover?.shortApy),
    ...(total.gt(INSURANCE_LIMIT) ? [INSURANCE_NOTICE] : []),
  ],
};
