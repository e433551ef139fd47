import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { finish } from "../../cd/search";
import { assuranceOf } from "../assurance";
import { assuranceWords } from "../assurance-words";
import { forEditing } from "../entering";
import { datedOn } from "../guessed-day";
import { editFor } from "../saving";
import { searchPositions } from "../held";
import { openFile, readTables } from "../import/read";
import { dialogue, imported, replying } from "../testing/renewing";

const TODAY = "2026-12-25";
const HEADINGS = "Bank,Balance,APY,Opened,Maturity date";
const ELM = "Elm,249412.58,4.5,1/15/2026,7/15/2027";
const YEW = "Yew,5000,4,12/10/2026,7/15/2027";

async function importing(lines, list = []) {
  const { holdings, undated } = readTables(await openFile(strToU8(lines.join("\n"))), TODAY);
  return { rows: holdings, undated, list, day: TODAY };
}
const nextOf = (file, ...answers) => replying(() => dialogue(file), answers).next;
const uninsured = (list) =>
  Number(assuranceOf(finish(searchPositions(list, TODAY)), TODAY).uninsured);

it("asks for the day of a balance near the limit, and counts the interest since", async () => {
  const file = await importing([HEADINGS, ELM]);
  expect(nextOf(file)).toMatchObject({
    question: "On which day was that its balance?",
    answers: ["Today", "Nov 30, 2026"],
  });
  const over = (days) => 249412.58 * 1.045 ** (days / 365) - 250000;
  expect(uninsured(imported(file, "Nov 30"))).toBeCloseTo(over(25), 1);
  expect(uninsured(imported(file, "10/15"))).toBeCloseTo(over(71), 1);
  expect(uninsured(imported(file, "Today"))).toBe(0);
});

it("keeps that day when the file comes again", async () => {
  const file = await importing([HEADINGS, ELM]);
  const list = imported(file, "Nov 30");
  expect(imported({ ...file, list })).toEqual(list);
});

it("asks once for a file, or about each CD", async () => {
  const file = await importing([HEADINGS, ELM, YEW]);
  const daysBy = (...answers) => imported(file, ...answers).map(({ asOf }) => asOf);
  expect(daysBy("Nov 30")).toEqual(["2026-11-30", undefined]);
  expect(daysBy("They differ", "12/15/2026", "Today")).toEqual(["2026-12-15", TODAY]);
});

it("counts what the list already has", async () => {
  const list = imported(await importing([HEADINGS, ELM]), "Today");
  expect(nextOf(await importing([HEADINGS, YEW], list)).facts).toMatch(/^Yew/);
});

it.each([
  ["a small saver", [HEADINGS, YEW]],
  ["a file that gives today's date", [`${HEADINGS},As of`, `${ELM},12/25/2026`]],
  ["an opening deposit", [HEADINGS.replace("Balance", "Deposit"), ELM]],
  ["a CD that pays its interest out", [`${HEADINGS},Payout`, `${ELM},Monthly`]],
])("asks nothing of %s", async (_, lines) => {
  expect(nextOf(await importing(lines))).toBeUndefined();
});

it("asks later, once the insurance turns on a day that was guessed", async () => {
  const sheet = (balance) => ["Bank,Balance,APY,Due", `Elm,${balance},4.5,6/15/2027`];
  const [guessed] = imported(await importing(sheet(100000)));
  const other = {
    ...guessed,
    id: "b",
    deposit: "149800.00",
    opened: TODAY,
    asOf: undefined,
    asOfGuessed: undefined,
  };
  const assure = (...list) => assuranceOf(finish(searchPositions(list, TODAY)), TODAY);
  expect(assuranceWords(assure(guessed)).headline.figure).toBe("Yes");
  expect(assure(guessed, other).ifOlder.holding).toBe(guessed);
  expect(assuranceWords(assure(guessed, other))).toMatchObject({
    headline: { figure: "Not sure yet" },
    // 100,000 × 1.045^(1654/365) + 149,800, from five years before it matures
    sentence: expect.stringContaining("as much as $21,874.68 is uninsured"),
  });
  const dated = (day) => assure({ ...guessed, ...datedOn(guessed, day) }, other);
  expect(dated(TODAY).ifOlder.cause).toBe("withheld");
  expect(Number(dated("2026-11-30").uninsured)).toBeCloseTo(1e5 * 1.045 ** (25 / 365) - 100200, 1);

  const noted = editFor({ ...guessed, note: "Car" }, forEditing(guessed), TODAY)([guessed]);
  expect(noted[0].asOfGuessed).toBe("undated");
});

it("does not count twice the interest between a guessed day and the right one", () => {
  const cd = { id: "a", deposit: "100000.00", percent: "4", kind: "apy", matures: "2027-12-30" };
  const guessed = { ...cd, asOf: TODAY, asOfGuessed: "undated", earned: "2026:1000.00" };
  const { earned } = datedOn(guessed, "2026-11-30");
  expect(Number(earned.slice(5))).toBeCloseTo(1000 - 1e5 * (1.04 ** (25 / 365) - 1), 1);
});
