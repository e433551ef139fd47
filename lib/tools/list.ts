import { brokeredEndpoint } from "./brokered/json";
import { compareEndpoint } from "./compare/json";
import { earlyWithdrawalEndpoint } from "./early-withdrawal/json";
import type { Endpoint } from "./endpoint";
import { goalEndpoint } from "./goal/json";
import { ladderEndpoint } from "./ladder/json";
import { matchEndpoint } from "./match/json";
import { maturingEndpoint } from "./maturing/json";
import { scenarioEndpoint } from "./scenario/json";
import { statementEndpoint } from "./statement/json";

/** Every tool. Its API route, its OpenAPI entry, its redirects and its use in articles follow from here. */
export const ENDPOINTS: readonly Endpoint[] = [
  scenarioEndpoint,
  matchEndpoint,
  earlyWithdrawalEndpoint,
  goalEndpoint,
  ladderEndpoint,
  compareEndpoint,
  statementEndpoint,
  brokeredEndpoint,
  maturingEndpoint,
];
