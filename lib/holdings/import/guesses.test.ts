import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { openFile, readTables } from "./read";

const HEADINGS = "Bank,Deposit,Current balance,APY,Opened,Due";
const row = (bank) => `${bank},8000,12000,4,3/15/2026,3/15/2027`;

it("asks about each of two rows that have one number, and quotes it", async () => {
  const tables = await openFile(strToU8(`${HEADINGS},${HEADINGS}\n${row("Elm")},${row("Yew")}`));
  const [first, second] = readTables(tables, "2026-12-19").questions.flat();
  expect([first.quote, second.quote]).toEqual([
    "Row 2: Elm · 8000 · 12000 · 4 · 3/15/2026 · 3/15/2027",
    "Row 2: Yew · 8000 · 12000 · 4 · 3/15/2026 · 3/15/2027",
  ]);
  const answers = { [first.id]: "yes", [second.id]: "no" };
  const { holdings } = readTables(
    tables.map((table) => ({ ...table, answers })),
    "2026-12-19",
  );
  expect(holdings.map(({ deposit }) => deposit)).toEqual(["12000.00", "8000.00"]);
});
