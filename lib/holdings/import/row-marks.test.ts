import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import writeXlsx from "write-excel-file/node";
import { readAnswering as read } from "../testing/answering";

const row = (text, style) => text.split(",").map((value) => ({ value, ...style }));

/** Its second sheet has a title, an empty row, headings, and Yew in row 5. */
async function workbook(style, change = () => {}) {
  const data = [
    row("Savings"),
    [],
    row("Bank,Deposit,APY,Opened,Due"),
    row("Elm,9000,4,1/5/2026,1/5/2028"),
    row("Yew,8000,4,1/5/2025,1/5/2026", style),
  ];
  const sheets = [
    { sheet: "Cover", data: [row("Hello")] },
    { sheet: "P & Q", data },
  ];
  const files = unzipSync(await writeXlsx(sheets).toBuffer());
  change(files);
  return zipSync(files);
}

const SHEET = "xl/worksheets/sheet2.xml";
const hide = (files) =>
  (files[SHEET] = strToU8(strFromU8(files[SHEET]).replace('<row r="5"', '$& hidden="1"')));

it.each([
  ["struck out", () => workbook({ textDecoration: { strikethrough: true } })],
  ["hidden", () => workbook({}, hide)],
])("asks whether a row that is %s is closed", async (how, make) => {
  const file = await make();
  expect((await read(file)).doubts).toMatchObject([
    { message: expect.stringContaining(`Row 5 is ${how}`) },
  ]);
  const closedIn = async (answer) => (await read(file, answer)).holdings.map((each) => each.closed);
  expect(await closedIn("Yes")).toEqual([undefined, "2026-01-05"]);
  expect(await closedIn("still there")).toEqual([undefined, undefined]);
});

it("reads a cell's comment as its row's note", async () => {
  const file = await workbook({}, (files) => {
    files["xl/worksheets/_rels/sheet2.xml.rels"] = strToU8(
      '<Relationships><Relationship Id="a" Type="relationships/comments" Target="../comments1.xml"/></Relationships>',
    );
    files["xl/comments1.xml"] = strToU8(
      '<comments><commentList><comment ref="B4"><text><r><t>My Roth </t></r><r><t>IRA &amp; no other</t></r></text></comment></commentList></comments>',
    );
  });
  expect((await read(file, "IRA")).holdings[0]).toMatchObject({
    ownership: "retirement",
    note: "My Roth IRA & no other",
  });
});
