import { z } from "zod";

// The shape of every reply. The code that builds them is typed from these, and so is the OpenAPI
// description. Fields may be added, but never renamed or removed.

const money = z
  .string()
  .regex(/^-?\d+\.\d\d$/)
  .meta({ description: "Dollars, with two decimals" });
const percent = z
  .string()
  .regex(/^-?\d+(\.\d+)?$/)
  .meta({ description: "A percent: 4.5 is 4.5%" });
const date = z.iso.date();
const term = z
  .string()
  .regex(/^\d+d?$/)
  .meta({ description: "Months, or days with a d" });
const scenarioQuery = z
  .string()
  .meta({ description: "A canonical query for /api/v1/cd or /results" });

const common = {
  query: z.string().meta({ description: "The canonical form of the request" }),
  summary: z.string().meta({ description: "The answer as a sentence" }),
  notices: z.array(z.string()),
};

const row = { start: money, interest: money, paidOut: money.optional(), end: money };

export const REPLIES = {
  cd: z.object({
    ...common,
    deposit: money,
    interest: money,
    finalBalance: money,
    rate: percent,
    apy: percent,
    method: z.enum(["formula", "calendar"]),
    maturity: date.optional(),
    days: z.int().optional(),
    formulaInterest: money.optional(),
    income: money.optional(),
    tax: money,
    afterTaxInterest: money,
    realValue: money,
    years: z.array(z.object({ year: z.int(), ...row })),
    schedule: z.array(
      z.object({ month: z.int(), date: date.optional(), days: z.int().optional(), ...row }),
    ),
    calendarYears: z.array(z.object({ year: z.int(), interest: money })).optional(),
  }),
  match: z.object({
    ...common,
    paid: money,
    expected: money,
    verdict: z.enum(["exact", "near", "none"]),
    mayBeChance: z.boolean(),
    matches: z.array(
      z.object({
        query: scenarioQuery,
        interest: money,
        difference: money,
        standInDate: z.boolean(),
        causes: z.array(z.object({ kind: z.string(), description: z.string(), amount: money })),
      }),
    ),
  }),
  "early-withdrawal": z.object({
    ...common,
    balance: money,
    paidOut: money,
    interest: money,
    penalty: money,
    proceeds: money,
    principalLost: money,
    realizedApy: percent.nullable(),
    keepValue: money,
    breakEvenApy: percent.nullable(),
    switchValue: money.optional(),
    gain: money.optional(),
    breakEvenRenewalApy: percent.optional(),
    months: z.array(
      z.object({
        month: z.int(),
        penalty: money,
        proceeds: money,
        realizedApy: percent.nullable(),
      }),
    ),
  }),
  goal: z.object({
    ...common,
    query: scenarioQuery.nullable(),
    status: z.enum(["solved", "alreadyMet", "outOfReach"]),
    target: money,
    deposit: money,
    rate: percent,
    apy: percent,
    term,
    finalBalance: money,
  }),
  ladder: z.object({
    ...common,
    deposit: money,
    interest: money,
    total: money,
    blendedApy: percent,
    rungs: z.array(
      z.object({
        term,
        apy: percent,
        deposit: money,
        interest: money,
        finalBalance: money,
        horizonValue: money.optional(),
      }),
    ),
    atHorizon: z.object({ horizon: term, ladder: money, longCd: money, shortCd: money }).optional(),
  }),
  compare: z.object({
    ...common,
    deposit: money,
    horizon: term,
    offers: z.array(
      z.object({
        rank: z.int(),
        name: z.string(),
        type: z.string(),
        apy: percent,
        laterApy: percent.optional(),
        price: z.string().optional(),
        investmentRate: percent.optional(),
        interest: money,
        tax: money,
        afterTaxInterest: money,
        afterTaxValue: money,
        behindBest: money,
        equivalentApy: percent,
      }),
    ),
  }),
};

export const ERRORS = z.object({
  errors: z.array(z.object({ field: z.string(), message: z.string() })),
});

export type ToolName = keyof typeof REPLIES;

/** What a tool adds to the fields that every reply has. It may replace `query`. */
export type Reply<Name extends ToolName> = Omit<
  z.infer<(typeof REPLIES)[Name]>,
  keyof typeof common
> & { query?: string | null };
