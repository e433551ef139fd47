import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { taxableByYear } from "../cd/portfolio/totals";
import { finish } from "../cd/search";
import { gapWords } from "./change-words";
import { holdingsCsv } from "./csv";
import { inTurn } from "./edits";
import { renewalQuestions } from "./renewal-questions";
import { searchPositions } from "./held";
import { readHoldings } from "./import/read";
import { applying, mayCountTwice, reconcile } from "./reconcile";

const [FIRST, LATER] = ["2026-12-19", "2027-02-01"];
const read = async (day, ...rows) =>
  (await readHoldings(strToU8(["Bank,Deposit,APY,Opened,Due", ...rows].join("\n")), day)).holdings;
const ELM = "Elm,200000,4,1/10/2026,1/10/2027";
const RENEWED = "Elm,208000,3.5,1/10/2026,1/10/2028";

function accepting(rows, list, day = LATER) {
  const changes = reconcile(rows, list, "file");
  return inTurn(changes.map((change) => applying(change, change.isAdvised, day)))(list);
}

async function renewedList() {
  const list = await read(FIRST, ELM);
  const [{ answers }] = renewalQuestions(await read(LATER, RENEWED), list, LATER);
  return accepting([answers["Yes, on Jan 10, 2027"]], list);
}

// 4% of $200,000, and then 3.5% of $208,000.
it("counts the first term once", async () => {
  const list = await renewedList();
  expect(list).toMatchObject([{ closed: "2027-01-10" }, { opened: "2027-01-10" }]);
  const years = taxableByYear(finish(searchPositions(list, LATER)), "2026-12-31");
  expect(years.reduce((sum, { interest }) => sum + Number(interest), 0)).toBeCloseTo(15280, 0);
});

it("asks once, and again at the next renewal", async () => {
  const list = await renewedList();
  const again = await read(LATER, RENEWED);
  expect(renewalQuestions(again, list, LATER)).toEqual([]);
  expect(accepting(again, list)).toEqual(list);
  const next = await read("2028-02-01", "Elm,215280,3,1/10/2026,1/10/2029");
  const [{ answers }] = renewalQuestions(next, list, "2028-02-01");
  expect(Object.values(answers).map(({ opened }) => opened)).toEqual(["2028-01-10", "2026-01-10"]);
});

it("offers the interest where the row still has the first deposit", async () => {
  const rows = await read(LATER, "Elm,200000,3.5,1/10/2026,1/10/2028");
  expect(renewalQuestions(rows, await read(FIRST, ELM), LATER)[0].answers).toMatchObject({
    "Yes, on Jan 10, 2027, with its interest: $208,000.00": { deposit: "208000.00" },
    "Yes, on Jan 10, 2027, with $200,000": { deposit: "200000.00", opened: "2027-01-10" },
    "No, it runs from Jan 10, 2026": { deposit: "200000.00", opened: "2026-01-10" },
  });
});

// 3.5% of $208,000 is $7,280.
it("offers the interest again at the next renewal", async () => {
  const rows = await read("2028-02-01", "Elm,200000,3,1/10/2026,1/10/2029");
  const [{ answers }] = renewalQuestions(rows, await renewedList(), "2028-02-01");
  expect(answers["Yes, on Jan 10, 2028, with its interest: $215,280.00"].deposit).toBe("215280.00");
});

it.each([RENEWED, "Elm,208000,3.5,1/10/2027,1/10/2028"])(
  "leaves a CD as it is until the renewal %s begins",
  async (row) => {
    const list = await read(FIRST, ELM);
    const [{ answers }] = renewalQuestions(await read(FIRST, row), list, FIRST);
    const kept = answers["Yes, on Jan 10, 2027: keep the present term until then"];
    expect(accepting([kept], list, FIRST)).toEqual(list);
  },
);

it("offers a second renewal, and says that the term between is not counted", async () => {
  const list = await read(FIRST, "Elm,100000,4,7/15/2026,1/15/2027");
  const rows = await read("2027-08-01", "Elm,104000,3.5,7/15/2026,1/15/2028");
  const [{ answers }] = renewalQuestions(rows, list, "2027-08-01");
  const wordsFor = (answer) => gapWords(reconcile([answers[answer]], list, "file"));
  expect(wordsFor("Yes, on Jan 15, 2027")).toEqual([]);
  expect(wordsFor("Yes, on Jan 15, 2027, and again on Jul 15, 2027 with $104,000")).toEqual([
    expect.stringContaining("No interest is counted for the CD at Elm from Jan 15, 2027 to Jul 15"),
  ]);
});

it("asks where the renewal was entered by hand", async () => {
  const list = (await renewedList()).map((each) => ({ ...each, imported: undefined }));
  expect(renewalQuestions(await read(LATER, RENEWED), list, LATER)).toHaveLength(1);
});

it.each([
  ["the old CD is still in the sheet", [ELM], [ELM, RENEWED], LATER],
  ["it is months from maturity", [ELM], [RENEWED], "2026-10-01"],
  ["the list has the longer rung", [ELM, RENEWED], ["Elm,208000,3.6,1/10/2026,1/10/2028"], LATER],
  ["the bank is another", [ELM], [RENEWED.replace("Elm", "Yew")], LATER],
  ["the opening is another", [ELM], ["Elm,5000,3.5,1/10/2024,1/10/2029"], LATER],
])("asks nothing where %s", async (_, before, after, day) => {
  const list = await read(FIRST, ...before);
  expect(renewalQuestions(await read(day, ...after), list, day)).toEqual([]);
});

it("asks nothing of the list's own CSV", async () => {
  const list = await renewedList();
  const { holdings } = await readHoldings(strToU8(holdingsCsv(list)), LATER);
  expect(renewalQuestions(holdings, list, LATER)).toEqual([]);
});

it("says that a renewal which is known by its balance lacks its first months", async () => {
  const file = strToU8("Bank,Balance,APY,Due\nElm,211000,3.5,1/10/2028");
  const { holdings } = await readHoldings(file, "2027-06-19");
  expect(gapWords(reconcile(holdings, await read(FIRST, ELM), "file"))).toEqual([
    expect.stringMatching(/from Jan 10, 2027 to Jun 19, 2027. If it renewed, edit the new CD/),
  ]);
});

// 4% of $200,000, and then 3.5% of $208,000.
it("asks whether a renewal that keeps the old amount has its interest, once for each term", async () => {
  const rows = await read(LATER, "Elm,200000,3.5,1/10/2027,1/10/2028");
  const first = await read(FIRST, ELM);
  const [{ answers }] = renewalQuestions(rows, first, LATER);
  expect(answers).toMatchObject({
    "Yes, with its interest: $208,000.00": { deposit: "208000.00" },
    "Yes, with $200,000": { deposit: "200000.00" },
  });
  const list = accepting([Object.values(answers)[0]], first);
  expect(list).toMatchObject([{ closed: "2027-01-10" }, { deposit: "208000.00" }]);
  expect(renewalQuestions(rows, list, LATER)).toEqual([]);
  expect(accepting(rows, list)).toEqual(list);
  const next = await read("2028-02-01", "Elm,200000,3,1/10/2028,1/10/2029");
  expect(renewalQuestions(next, list, "2028-02-01")[0].answers).toHaveProperty([
    "Yes, with its interest: $215,280.00",
  ]);
  const paidOut = first.map((each) => ({ ...each, payout: "monthly" }));
  expect(Object.keys(renewalQuestions(rows, paidOut, LATER)[0].answers)).toEqual([
    "Yes (pays monthly)",
    "No, it is another CD",
  ]);
});

it.each([
  ["a term in between", "Bank,Deposit,APY,Opened,Due\nElm,200000,3.5,7/10/2027,1/10/2028"],
  ["no opening date", "Bank,Balance,APY,Due\nElm,200000,3.5,1/10/2028"],
])("asks about the interest of an old amount with %s", async (_, sheet) => {
  const { holdings } = await readHoldings(strToU8(sheet), "2027-08-01");
  const [{ facts, answers }] = renewalQuestions(holdings, await read(FIRST, ELM), "2027-08-01");
  expect(facts).toContain("the new percent counts from Jan 10, 2027");
  expect(answers["Yes, with its interest: $208,000.00"]).toMatchObject({
    opened: "2027-01-10",
    asOf: undefined,
  });
});

it("does not offer a CD's interest to a second row, once it has renewed", async () => {
  const renewal = "Elm,200000,3.5,1/10/2027,1/10/2028";
  const list = accepting(await read(LATER, renewal), await read(FIRST, ELM));
  const rows = await read(LATER, renewal, "Elm,200000,3,1/13/2027,7/13/2028");
  expect(renewalQuestions(rows, list, LATER)).toEqual([]);
});

it.each([
  ["its money", "Elm,208000,3.5,1/10/2027,1/10/2028,Active"],
  ["money added", "Elm,215000,3.5,1/10/2027,1/10/2028,Active"],
  ["the old row kept", `${ELM},Closed\nElm,208000,3.5,1/10/2027,1/10/2028,Active`],
])("carries what the saver set into a renewal with %s, only if they say so", async (_, lines) => {
  const set = { ownership: "retirement", owners: "Sue", grace: "10", compounding: "monthly" };
  const list = (await read(FIRST, ELM)).map((each) => ({ ...each, ...set }));
  const sheet = strToU8(`Bank,Deposit,APY,Opened,Due,Status\n${lines}`);
  const { holdings: rows } = await readHoldings(sheet, LATER);
  const [{ answers }] = renewalQuestions(rows, list, LATER);
  expect(answers).toEqual({
    "Yes (IRA, Sue)": { ...rows.at(-1), ...set },
    "No, it is another CD": rows.at(-1),
  });
  const renewed = accepting([...rows.slice(0, -1), answers["Yes (IRA, Sue)"]], list);
  expect(renewalQuestions(rows, renewed, LATER)).toEqual([]);
  expect(accepting(rows, renewed).at(-1)).toMatchObject(set);
});

it("asks nothing of a plain renewal that has its interest", async () => {
  const rows = await read(LATER, "Elm,208000,3.5,1/10/2027,1/10/2028");
  expect(renewalQuestions(rows, await read(FIRST, ELM), LATER)).toEqual([]);
});

it("asks about a typed CD whose money may have moved to another bank", async () => {
  const list = (await read(FIRST, ELM)).map((each) => ({ ...each, imported: undefined }));
  const changes = reconcile(await read(LATER, "Yew,208000,3.5,1/12/2027,1/12/2028"), list, "file");
  expect(mayCountTwice(changes[1], [changes[0]], LATER)).toBe(true);
});

it("does not take a renewed rung for the next week's", async () => {
  const rungs = (day, year) =>
    read(day, ...[1, 8].map((date) => `Elm,50000,4,1/${date}/${year},1/${date}/${year + 1}`));
  const changes = reconcile(await rungs(LATER, 2027), await rungs(FIRST, 2026), "file");
  expect(changes.map(({ kind }) => kind)).toEqual(["new", "new", "gone", "gone"]);
});

it("asks whether an IRA's money at another bank is still in an IRA", async () => {
  const plain = await read(FIRST, ELM);
  const list = plain.map((each) => ({ ...each, ownership: "retirement", grace: "10" }));
  const rows = await read(LATER, "Yew,208000,3.5,1/20/2027,1/20/2028");
  expect(renewalQuestions(rows, list, LATER)[0].answers).toEqual({
    "Yes, from Elm, and it stays as it was (IRA)": { ...rows[0], ownership: "retirement" },
    "No, or not in the same kind of account": rows[0],
  });
  expect(renewalQuestions(rows, plain, LATER)).toEqual([]);
});

it("does not take a running CD's later balance for a renewal", async () => {
  const [ira, running] = await read(FIRST, ELM, "Elm,5000,4,3/16/2026,3/16/2028");
  const { holdings } = await readHoldings(
    strToU8("Bank,Balance,APY,Due\nElm,5176,4,3/16/2028"),
    LATER,
  );
  expect(renewalQuestions(holdings, [{ ...ira, ownership: "retirement" }, running], LATER)).toEqual(
    [],
  );
});
