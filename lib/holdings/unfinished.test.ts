import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { openFile, readTables } from "./import/read";
import { afterImport } from "./unfinished";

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
