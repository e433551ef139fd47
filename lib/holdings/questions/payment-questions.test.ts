import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { taxableByYear } from "../../cd/portfolio/totals";
import { finish } from "../../cd/search";
import { toControls } from "../../query/controls";
import { parseControls } from "../../tools/tool";
import { forEditing } from "../entering";
import { editFor } from "../saving";
import { searchPositions } from "../held";
import { holdingForm } from "../holding";
import { readHoldings } from "../import/read";
import { dialogue, imported, replying } from "../testing/renewing";

const TODAY = "2026-12-19";
const BROKERS = "Account name,Symbol,Description,Quantity";
const ELM = "Individual,X,ELM BK CD 4% 03/15/2027,100000";
const OAK = "Individual,Y,OAK BK CD 5% 06/01/2029,10000";

async function importing(...lines) {
  const { holdings: rows } = await readHoldings(strToU8(lines.join("\n")), TODAY);
  return { list: [], rows, day: TODAY };
}
const nextOf = (file, ...answers) => replying(() => dialogue(file), answers).next;
const taxOf = (list) =>
  Object.fromEntries(
    taxableByYear(finish(searchPositions(list, TODAY)), TODAY).map(({ year, interest }) => [
      year,
      Number(interest),
    ]),
  );
const paid = (days) => expect.closeTo((4000 * days) / 365, 1);

it.each([
  [[BROKERS, ELM], "how often this CD pays, and when you bought it"],
  [[BROKERS, ELM, OAK], "how often these 2 CDs pay, and when you bought them"],
  [[BROKERS, ELM.replace("Individual", "Roth IRA")], "how often this CD pays"],
  [
    ["Bank,CUSIP,Face,Coupon,Due,Payout", "Elm,00000AAA1,9000,4,3/15/2027,At maturity"],
    "when you bought this CD",
  ],
  [["Bank,Balance,APY,Due,Payout", "Elm,9000,4,3/15/2027,Monthly"], "when you opened this CD"],
])("asks once, of %j, whether the saver knows %s", async (lines, words) => {
  const file = await importing(...lines);
  expect(nextOf(file).question).toBe(`Do you know ${words}?`);
  expect(imported(file, "No, assume")).toEqual(file.rows);
});

// To March 15, 2027, it is 165 days from October 1, 181 from September 15, 273 from June 15 and 365 from March 15.
it.each([
  [["Only at maturity", "3/15/2026"], { 2027: paid(365) }],
  [["Only at maturity", "6/15/2026"], { 2027: paid(273) }],
  [["Twice a year", "Before 2026"], { 2026: paid(365), 2027: paid(181) }],
  [["Twice a year", "10/1/2026", "No, from"], { 2027: paid(181) }],
  [["Twice a year", "10/1/2026", "Yes"], { 2027: paid(165) }],
  [["Quarterly", "6/15/2026", "Yes"], { 2026: paid(183), 2027: paid(90) }],
  [["Twice a year", "2/20/2026", "Yes, issued on Mar 15"], { 2026: paid(184), 2027: paid(181) }],
  [["Twice a year", "3/6/2026", "No, from"], { 2026: paid(365), 2027: paid(181) }],
])("taxes a broker's CD by the answers %j, and keeps them", async (answers, tax) => {
  const file = await importing(BROKERS, ELM);
  const list = imported(file, "Yes, ask", ...answers);
  expect(taxOf(list)).toEqual(tax);
  expect(taxOf(imported({ ...file, list }))).toEqual(tax);
});

it("keeps the answers when the position grows", async () => {
  const list = imported(await importing(BROKERS, ELM), "Yes", "Only at", "3/15/2026");
  const later = await importing(BROKERS, ELM.replace("100000", "150000"));
  expect(taxOf(imported({ ...later, list }))).toEqual({ 2027: paid(365 * 1.5) });
});

it("leaves a CD as it was read, of which the saver knows nothing", async () => {
  const file = await importing(BROKERS, ELM, OAK);
  const list = imported(file, "Yes", "I don’t", "I don’t", "Monthly", "Before");
  expect(list).toEqual([file.rows[0], { ...file.rows[1], payout: "monthly", since: "2025-12-31" }]);
});

it.each([
  ["3/15/2027", "must be before it matures"],
  ["3/1/2027", "too far in the future"],
  ["3/15/1926", "too long before|year"],
])("refuses an issue on %s", async (day, cause) => {
  const { other } = nextOf(await importing(BROKERS, ELM), "Yes", "Only at");
  expect(() => other.read(day)).toThrow(new RegExp(cause));
});

it.each([
  ["Bank,Balance,APY,Due", "Elm,9000,4,3/15/2027"],
  [BROKERS, "Individual,X,ELM BK CD 0% 03/15/2027,9000"],
  ["Bank,CUSIP,Face,Coupon,Opened,Due,Payout", "Elm,00000AAA1,9000,4,3/15/2026,3/15/2028,Monthly"],
])("asks nothing under %s", async (...lines) => {
  expect(nextOf(await importing(...lines))).toBeUndefined();
});

const vanguards = (dates) =>
  importing(BROKERS, `Individual,X,ELM BK CD CPN 4.000% ${dates},100000`);

it.each([
  ["9/1/2026", { 2026: paid(184), 2027: paid(181) }],
  ["New, as of", { 2025: paid(365), 2026: paid(365), 2027: paid(181) }],
])("asks when a CD with a day of issue was bought: %s", async (answer, tax) => {
  const file = await vanguards("DUE 05/20/27 DTD 05/20/24 FC 11/20/24");
  expect(taxOf(imported(file, "Yes", answer))).toEqual(tax);
});

// From August 20, 2026, it is 457 days to the maturity.
it("follows a first coupon that is not on the maturity's cycle, through an edit too", async () => {
  const list = imported(await vanguards("DUE 11/20/27 DTD 08/20/26 FC 02/20/27"));
  expect(taxOf(list)).toEqual({ 2027: paid(457) });
  const entering = forEditing(list[0]);
  const { input } = parseControls(holdingForm, toControls(holdingForm.fields, entering.params));
  expect(taxOf(editFor(input, entering, TODAY)(list))).toEqual({ 2027: paid(457) });
});
