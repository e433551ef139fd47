import { ZERO } from "../../cd/decimal";
import type { Cost, Rule } from "../../cd/leaving/leaving";
import { dollars } from "../../format";
import type { Reader } from "../../query/reader";
import { AT_LEAST, BASE, CAP, CHARGED, FEE, PENALTY } from "./fields";
import { writePenalty } from "./penalty";

/** The penalty's words and its controls together. Where both speak of one thing, they must agree. */
export function readRule(reader: Reader): Rule | undefined {
  const wording = reader.optional(PENALTY);
  const [fee, atLeast, chosen] = [
    reader.optional(FEE),
    reader.optional(AT_LEAST),
    reader.optional(BASE),
  ];
  const capped = reader.optional(CAP) === "interest";
  if (!wording) return undefined;

  if (fee && wording.fee?.eq(fee) === false)
    reader.refuse(FEE, `is not the ${dollars(wording.fee)} that the penalty names`);
  if (atLeast && wording.atLeast && writePenalty(atLeast) !== writePenalty(wording.atLeast))
    reader.refuse(AT_LEAST, "is not the one that the penalty names");
  if (capped && wording.capped === false)
    reader.refuse(
      CAP,
      "cannot be the interest earned, since the penalty is taken whether earned or not",
    );
  const stated = chosen === "deposit" ? undefined : chosen;
  if (stated && wording.base && stated !== wording.base)
    reader.refuse(BASE, `is not the ${wording.base}, which the penalty names`);
  const base = wording.penalty.unit === "all" ? "deposit" : (wording.base ?? stated ?? "deposit");
  if (base === "interest" && wording.penalty.unit !== "percent")
    reader.refuse(BASE, "can be the term’s interest only for a percent");
  return {
    penalty: wording.penalty,
    atLeast: wording.atLeast ?? atLeast,
    fee: wording.fee ?? fee ?? ZERO,
    base,
    namesDeposit: wording.base === "deposit" && wording.penalty.unit === "percent",
    capped: wording.capped ?? capped,
  };
}

export function readCost(reader: Reader): Cost | undefined {
  if (!reader.has(PENALTY) && !reader.has(CHARGED)) reader.required(PENALTY);
  const [rule, charged] = [readRule(reader), reader.optional(CHARGED)];
  return rule ? { rule, charged } : charged && { charged };
}
