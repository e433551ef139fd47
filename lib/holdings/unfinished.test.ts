import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { openFile, readTables } from "./import/read";
import { forUpdating } from "./entering";
import { editFor } from "./saving";
import { holdingForm } from "./holding";
import { parseParams } from "../tools/tool";
import { isRowOf } from "./reconcile/pairing";
import { readAnswering } from "./testing/answering";
import { afterImport, listedAs } from "./unfinished";

async function lacking(...files) {
  let rows = [];
  for (const file of files) {
    const tables = await openFile(strToU8(`Bank,Amount,APY,Opened,Matures\n${file}`));
    const { unfinished, holdings } = readTables(tables, "2026-12-20");
    rows = afterImport(rows, unfinished, holdings);
  }
  return rows.length;
}
const WHOLE = "Larch,200000,4,4/1/2026,4/1/2027";

it.each([
  "Larch,200000,,4/1/2026,4/1/2027",
  "Larch,,4,4/1/2026,4/1/2027",
  "Larch,200000,4,4/1/2026,4/1/2025",
  "Larch,200000,4,,",
])("lacks %s only until the sheet has mended it", async (row) => {
  expect([await lacking(row), await lacking(row, row), await lacking(row, WHOLE)]).toEqual([
    1, 1, 0,
  ]);
});

it("goes on lacking a row that is only like a whole one", async () => {
  const twins = `${WHOLE}\nLarch,200000,,4/1/2026,4/1/2027`;
  expect(await lacking(twins, twins)).toBe(1);
  expect(await lacking("Larch,200000,,5/1/2026,5/1/2027", WHOLE)).toBe(1);
});

const noting = (row, ...answers) =>
  readAnswering(`Bank,Deposit,APY,Opened,Due,Note\n${row}`, ...answers);

it.each([
  "added Jim",
  "Removed Dad",
  "Jim is on it too",
  "put my wife on it",
  "co-owner Jim",
  "+5000 in Nov",
  "topped up",
])("asks whether “%s” changes the CD", async (note) => {
  const { doubts } = await noting(`Elm,8000,4,3/15/2026,3/15/2027,${note}`);
  expect(doubts.map(({ message }) => message)).toEqual([expect.stringMatching(/or owners\?$/)]);
});

it.each([
  ["Elm,8000,4,3/15/2026,3/15/2027,added Jim", ["8000.00"]],
  ["Elm,9000,4,3/15/2026,3/15/2027,added $1000", ["9000.00"]],
  ["Elm,8000,4,3/15/2026,3/15/2028,added Jim", undefined],
  ["Oak,8000,4,4/15/2026,3/15/2027,added Jim", undefined],
])("offers “%s” as an edit to the list's CD, which leaves %j", async (line, deposits) => {
  const { holdings } = await noting("Elm,8000,4,3/15/2026,3/15/2027,");
  const [row] = (await noting(line, "Yes")).unfinished;
  const listed = listedAs(row, holdings);
  const entering = listed && forUpdating(listed, row, "2026-12-20");
  const typed = entering && parseParams(holdingForm, entering.params).input;
  const list = typed && editFor(typed, entering, "2026-12-20")(holdings);
  expect(list?.filter((cd) => isRowOf(row.texts, cd)).map((cd) => cd.deposit)).toEqual(deposits);
  expect(list ?? holdings).toHaveLength(1);
});

it("does not pass over a finished row whose percent has changed since", async () => {
  const line = (apy) => `Elm,8000,${apy},3/15/2026,3/15/2027,added Jim`;
  const [first] = (await noting(line(4), "Yes")).unfinished;
  const [later] = (await noting(line(4.6), "Yes")).unfinished;
  const [read] = (await noting(line(4), "No")).holdings;
  const cd = { ...read, imported: first.texts.imported };
  expect([first, later].map(({ texts }) => isRowOf(texts, cd))).toEqual([true, false]);
  expect(isRowOf(first.texts, { ...cd, imported: cd.imported.split(".")[0] })).toBe(true);
  expect(afterImport([first], [later], [])).toEqual([later]);

  const { params } = forUpdating(cd, later, "2026-12-20");
  expect(parseParams(holdingForm, params).errors[0].message).toMatch(/Rate change 1/);
  const { input } = parseParams(holdingForm, { ...params, steps: `6${params.steps}` });
  expect(input).toMatchObject({ percent: "4", steps: "6:4.6" });
});
