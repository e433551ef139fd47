import { z } from "zod";
import { endpoint } from "../endpoint";
import { date, fixed, money, percent } from "../json";
import { DEADLINE_CALENDAR } from "./files";
import { maturingTool } from "./tool";

export const maturingEndpoint = endpoint({
  name: "maturing",
  tool: maturingTool,
  required: ["balance", "renewalApy", "newApy", "term"],
  reply: z.object({
    renewed: money.meta({ description: "The balance at the end of the term, if it renews" }),
    moved: money,
    gain: money.meta({ description: "From moving" }),
    idleCost: money,
    breakEvenApy: percent.nullable(),
    actBy: date.optional().meta({ description: "The last day that is safe at any bank" }),
  }),
  toJson: (result) => ({
    ...fixed(result, "renewed", "moved", "gain", "idleCost"),
    breakEvenApy: result.breakEvenApy?.toFixed(2) ?? null,
    actBy: result.actBy,
  }),
  files: [DEADLINE_CALENDAR],
});
