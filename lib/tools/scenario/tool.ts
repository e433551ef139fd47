import { calculate, type Result } from "../../cd/calculate";
import type { Terms } from "../../cd/terms";
import { formOf, type Tool } from "../tool";
import { followDates } from "./dates";
import * as fields from "./fields";
import { readTerms, writeTerms } from "./terms";
import {
  scenarioDetails,
  scenarioHeadline,
  scenarioNotices,
  scenarioSummary,
  scenarioTitle,
} from "./words";

export const scenarioTool: Tool<Terms, Result> = {
  path: "/results",
  ...formOf(
    [fields.DEPOSIT, fields.PERCENT, fields.TERM_WITH_PICKS, fields.COMPOUNDING],
    fields.DATES,
    fields.INCOME,
    fields.TAXES,
    fields.RATE_CHANGES,
    fields.BANK_METHOD,
  ),
  example: "deposit=10000&rate=4.5&term=60&compounding=monthly",
  read: (reader) => readTerms(reader),
  follow: followDates,
  write: writeTerms,
  compute: calculate,
  title: scenarioTitle,
  details: ({ terms }) => scenarioDetails(terms).reverse(),
  headline: scenarioHeadline,
  summary: scenarioSummary,
  notices: scenarioNotices,
};
