import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { openFile, readTables } from "./read";

const TABLE = ["Bank,Balance,APY,Due", "Elm,8000,4.2,3/15/2027", "Yew,900,4,1/2/2028"];

async function read(lines, answers = {}) {
  const tables = await openFile(strToU8(lines.join("\n")));
  return readTables(
    tables.map((table) => ({ ...table, answers })),
    "2026-12-19",
  );
}

it.each([
  ["All of these are in my IRA", "ownership"],
  ["Interest is paid monthly to checking", "payout"],
  ["Added $500 to each in June", "deposit"],
])(
  "asks whether “%s” is about the CDs, wherever it stands, and then about their %s",
  async (line, field) => {
    for (const lines of [
      [...TABLE, line],
      [...TABLE, "", line, "Total,8900,,"],
      [line, "My CDs", ...TABLE],
    ]) {
      const id = `aside ${line}`;
      expect((await read(lines)).doubts).toMatchObject([
        { message: expect.stringContaining(line) },
      ]);
      expect((await read(lines, { [id]: "yes" })).doubts).toMatchObject([{ field }]);
      expect(await read(lines, { [id]: "no" })).toMatchObject({ doubts: [], holdings: [{}, {}] });
    }
  },
);

it.each([
  ["Yew is not FDIC insured", "Those at Yew"],
  ["Yew isn’t insured", "Those at Yew"],
  ["Yew: no FDIC", "Those at Yew"],
  ["Yew is not covered by the FDIC", "Those at Yew"],
  ["All are FDIC insured except Yew", "Those at Yew"],
  ["Only Elm is FDIC insured", "All but those at Elm"],
])("leaves out only the rows that “%s” calls uninsured", async (line, answer) => {
  const { questions } = await read([...TABLE, line]);
  const { value } = questions[0]
    .flatMap(({ choices }) => choices)
    .find(({ label }) => label === answer);
  expect(await read([...TABLE, line], { [`aside ${line}`]: value })).toMatchObject({
    doubts: [],
    holdings: [{ bank: "Elm" }],
    problems: [{ row: 3 }],
  });
});

it("reads a label and its value as one line", async () => {
  const { holdings } = await read([...TABLE, "Note:,paid monthly"], {
    "aside Note: paid monthly": "yes",
    "payout Note: paid monthly": "monthly",
  });
  expect(holdings.map(({ payout }) => payout)).toEqual(["monthly", "monthly"]);
});

it("gives a footnote to the rows that have its mark", async () => {
  const { doubts, holdings } = await read([...TABLE, "Ash*,700,4,1/2/2028", "* Roth IRA"]);
  expect([doubts, holdings.map(({ ownership }) => ownership), holdings[2].bank]).toEqual([
    [],
    [undefined, undefined, "retirement"],
    "Ash",
  ]);
});

it.each([
  ["Yes, count them", ["Elm", "Yew", "Ash"]],
  ["No, leave them out", ["Elm", "Yew"]],
])("asks before a footnote leaves its rows out: %s", async (answer, banks) => {
  const lines = [...TABLE, "Ash*,700,4,1/2/2028", "* Not FDIC but NCUA"];
  const [{ id, row, choices }] = (await read(lines)).questions[0];
  const { value } = choices.find(({ label }) => label === answer);
  const { holdings, doubts } = await read(lines, { [id]: value });
  expect([row, doubts, holdings.map(({ bank }) => bank)]).toEqual([4, [], banks]);
});

it.each([
  "Call the branch first",
  "Total IRA,8900",
  "Goal: $20000",
  "No penalty, and all FDIC insured",
])("does not ask about “%s”", async (line) => {
  expect((await read([...TABLE, line])).doubts).toEqual([]);
});
