import { calculate, type Result } from "../../cd/calculate";
import type { Terms } from "../../cd/terms";
import { COMPOUNDING, DEPOSIT, METHOD_FIELDS, namesOf, PERCENT, TAX_FIELDS, TERM } from "./fields";
import { readTerms, writeTerms } from "./terms";
import { scenarioNotices, scenarioSummary, scenarioTitle } from "./words";
import type { Tool } from "../tool";

export const scenarioTool: Tool<Terms, Result> = {
  path: "/results",
  fields: [DEPOSIT, PERCENT, TERM, COMPOUNDING, ...METHOD_FIELDS, ...TAX_FIELDS],
  more: namesOf(...METHOD_FIELDS, ...TAX_FIELDS),
  example: "deposit=10000&rate=4.5&term=60&compounding=monthly",
  read: (reader) => readTerms(reader),
  write: writeTerms,
  compute: calculate,
  title: scenarioTitle,
  summary: scenarioSummary,
  notices: scenarioNotices,
};
