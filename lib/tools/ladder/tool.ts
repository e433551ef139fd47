import { CENT } from "../../cd/decimal";
import { ticksIn } from "../../cd/duration";
import {
  buildLadder,
  byTerm,
  MOST_RUNGS,
  type Ladder,
  type LadderResult,
} from "../../cd/planning/ladder";
import { INSURANCE_LIMIT, LIMITS } from "../../cd/terms";
import { dollars, duration, money, plural, yieldPercent } from "../../format";
import { writeDuration } from "../../query/durations";
import { durationField, type Rows } from "../../query/fields";
import { writeMoney } from "../../query/numbers";
import { DEPOSIT, percentField } from "../scenario/fields";
import { writeTimedPercents } from "../scenario/terms";
import { fractionNotice, INSURANCE_NOTICE } from "../scenario/words";
import type { Tool } from "../tool";

const TOTAL = { ...DEPOSIT, label: "Total deposit", hint: "Split evenly over the rungs" };
const RUNG_TERM = durationField({ name: "rungTerm", label: "Term" });
const RUNG_APY = percentField({ name: "rungApy", label: "APY" }, "apy");

const RUNGS: Rows = {
  name: "rungs",
  label: "Rungs",
  noun: "Rung",
  hint: "The APYs here are examples. Enter the ones you are offered.",
  columns: [RUNG_TERM, RUNG_APY],
  least: 1,
  most: MOST_RUNGS,
  packed: true,
  presets: [
    { label: "Five years", value: "12:4,24:4.1,36:4.2,48:4.3,60:4.4" },
    { label: "One year by quarters", value: "3:4,6:4.1,9:4.2,12:4.3" },
  ],
};

const RENEWAL_APY = percentField(
  { name: "renewalApy", label: "Renewal APY", hint: "Optional: roll each rung over" },
  "apy",
);
const HORIZON = durationField({
  name: "horizon",
  label: "Horizon",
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

export const ladderTool: Tool<Ladder, LadderResult> = {
  path: "/ladder",
  fields: [TOTAL, RUNGS, RENEWAL_APY, HORIZON, SHORT_APY],
  more: [SHORT_APY.name],
  example: `deposit=50000&rungs=${RUNGS.presets?.[0]?.value}`,
  read(reader) {
    const deposit = reader.required(TOTAL);
    const rungs = reader.rows(RUNGS, (row) => {
      const [term, apy] = [row.required(RUNG_TERM), row.required(RUNG_APY)];
      return term && apy && { term, apy };
    });
    const [renewalApy, horizon, shortApy] = [
      reader.optional(RENEWAL_APY),
      reader.optional(HORIZON),
      reader.optional(SHORT_APY),
    ];
    if ((horizon || shortApy) && !reader.has(RENEWAL_APY))
      reader.refuse(RENEWAL_APY, "is needed to roll the rungs over");
    const longest = byTerm(rungs ?? []).at(-1)?.term;
    if (!rungs || !longest) return undefined;
    if (deposit?.lt(CENT.times(rungs.length)))
      reader.refuse(TOTAL, "must give each rung at least a cent");
    if (horizon && ticksIn(horizon) < ticksIn(longest))
      reader.refuse(HORIZON, `must be at least the longest term, ${duration(longest)}`);
    const twiceLongest = { ...longest, count: Math.min(longest.count * 2, LIMITS[longest.unit]) };
    return (
      deposit && {
        deposit,
        rungs,
        rollover: renewalApy && { renewalApy, horizon: horizon ?? twiceLongest, shortApy },
      }
    );
  },
  write: ({ deposit, rungs, rollover }) => ({
    deposit: writeMoney(deposit),
    rungs: writeTimedPercents(rungs.map(({ term, apy }) => [term, apy])),
    renewalApy: rollover?.renewalApy.toFixed(),
    horizon: rollover && writeDuration(rollover.horizon),
    shortApy: rollover?.shortApy?.toFixed(),
  }),
  compute: buildLadder,
  title: ({ ladder: { deposit, rollover }, rungs, interest, atHorizon }) =>
    `${dollars(deposit)} CD ladder with ${plural(rungs.length, "rung")} ` +
    (rollover && atHorizon
      ? `rolls over to ${money(atHorizon.ladder)} in ${duration(rollover.horizon)}`
      : `earns ${money(interest)}`),
  summary: ({ ladder, rungs, interest, blendedApy, shortest }) =>
    `${dollars(ladder.deposit)} in ${plural(rungs.length, "rung")} earns ${money(interest)} at a blended ${yieldPercent(blendedApy)} APY. ` +
    `The first ${money(shortest.finalBalance)} comes free in ${duration(shortest.term)}.`,
  notices: ({ rungs, total }) => [
    ...new Set(rungs.flatMap(({ apy }) => fractionNotice(apy))),
    ...(total.gt(INSURANCE_LIMIT) ? [INSURANCE_NOTICE] : []),
  ],
};
