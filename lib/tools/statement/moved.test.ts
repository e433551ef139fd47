import { expect, it } from "vitest";
import { toControls } from "../../query/controls";
import { parseLink } from "../links";
import { parseControls } from "../tool";
import { takePaste } from "./taking";
import { statementTool } from "./tool";

// At 4.75% APY, $37,498.76 × (1.0475^(30/365) − 1) is $143.30.
const ROWS = [
  "09/30/2026 Interest 161.19 42,341.74",
  "10/15/2026 Withdrawal -5,000.00 37,341.74",
  "10/31/2026 Interest 157.02 37,498.76",
  "11/30/2026 Interest 143.30 37,642.06",
];
const TYPED = toControls(statementTool.fields, {
  balance: "42180.55",
  from: "2026-08-31",
  apy: "4.75",
});

function answerTo({ changes }) {
  const { input, query } = parseControls(statementTool, { ...TYPED, ...changes });
  const result = statementTool.compute(input);
  return { result, query, ...statementTool.headline(result) };
}

it("says no plain yes while credits after a withdrawal are unchecked, in its link too", () => {
  const { result, query, figure, tone } = answerTo(takePaste(ROWS.join("\n"), TYPED));
  expect([figure, tone, result.next]).toEqual([
    "So far: 1 of 3 credits checked",
    "doubtful",
    undefined,
  ]);
  expect(statementTool.notices(result)[0]).toContain("just after the credit of October 31, 2026");
  expect(parseLink(statementTool, query).input).toEqual(result.statement);
});

it("checks the later credits from the balance after the first of them", () => {
  const { resumesAfter } = takePaste(ROWS.join("\n"), TYPED);
  for (const taken of [
    takePaste(ROWS.join("\n"), TYPED, resumesAfter),
    takePaste(ROWS.slice(1).join("\n"), TYPED),
  ]) {
    expect(taken.changes).toMatchObject({
      balance: "37,498.76",
      from: "10/31/2026",
      date1: "11/30/2026",
    });
    expect(answerTo(taken).figure).toBe("Yes, to the cent");
  }
});

it("refuses to check from a balance that had changed before every credit", () => {
  const query = "balance=1000&from=2026-08-31&apy=4&date1=2026-09-30&interest1=3&moved=2026-09-15";
  expect(parseLink(statementTool, query).errors[0].message).toMatch(/is before every credit/);
});

it("asks about a credit that lacks its point", () => {
  const { result } = answerTo({ changes: { date1: "9/30/2026", interest1: "16119" } });
  expect(statementTool.notices(result)[0]).toContain("Should it be $161.19?");
});
