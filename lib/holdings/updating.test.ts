import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { finish } from "../cd/search";
import { assuranceOf } from "./assurance";
import { assuranceWords } from "./assurance-words";
import { detailWords } from "./change-words";
import { inTurn } from "./edits";
import { searchPositions } from "./held";
import { readHoldings } from "./import/read";
import { applying, reconcile } from "./reconcile";

const TODAY = "2026-12-20";

/** Rows of an amount and the column's cell, all at one bank since December 1. */
async function sheet(heading, ...rows) {
  const lines = rows.map((row, index) => `Elm,4,12/1/2026,${index + 1}/1/2028,${row}`);
  const file = [`Bank,APY,Opened,Matures,Amount,${heading}`, ...lines].join("\n");
  return (await readHoldings(strToU8(file), TODAY)).holdings;
}
const taking = (rows, list) =>
  inTurn(reconcile(rows, list, "file").map((each) => applying(each, each.isAdvised, TODAY)))(list);
const verdictOf = (list) => {
  const { headline, sentence } = assuranceWords(
    assuranceOf(finish(searchPositions(list, TODAY)), TODAY),
  );
  return `${headline.figure}. ${sentence}`;
};
const confirmed = (list, owned) =>
  list.map((each) => ({ ownership: "single", ...each, unsure: undefined, ...owned }));

// 300,000 × 1.04^(19/365) − 250,000
it.each([
  ["Ownership", "Single", "Joint", "Single"],
  ["Ownership", "Single", "IRA", "Individual"],
  ["Ownership", "", "IRA", ""],
  ["IRA?", "N", "Y", "N"],
  ["Owner", "Ann", "Bob", "Ann"],
])(
  "takes back the cover that %s gave, beside %j, when %j becomes %j",
  async (heading, first, was, now) => {
    const list = confirmed(await sheet(heading, `200000,${first}`, `100000,${was}`));
    expect(verdictOf(list)).toMatch(/^Yes/);
    const later = await sheet(heading, `200000,${first}`, `100000,${now}`);
    expect(verdictOf(taking(later, list))).toMatch(/^No\. \$50,613\.1\d is over/);
  },
);

it("says that the ownership changes", async () => {
  const [change] = reconcile(
    await sheet("Ownership", "900,Single"),
    await sheet("Ownership", "900,IRA"),
    "file",
  );
  expect(detailWords(change, TODAY)).toBe("Ownership from IRA to Single");
});

// 400,000 × 1.04^(19/365) − 250,000
it("counts no cover for a co-owner who has left the row", async () => {
  const list = await sheet("Owner,Note", "400000,Ann & Bob,");
  const alone = await sheet("Owner,Note", "400000,Ann,");
  expect(verdictOf(taking(alone, list))).toMatch(/^No\. \$150,817\.48/);

  const picked = taking(alone, confirmed(list, { owners: "Ann,Bob" }));
  for (const each of [picked, taking(await sheet("Owner,Note", "400000,Ann,roof"), picked)])
    expect(verdictOf(each)).toMatch(/^Not sure yet.*\$150,817\.48/);
});

it("keeps confirmed owners while their cell is as it was", async () => {
  const list = confirmed(await sheet("Owner", "400000,Ann & Bob"), { owners: "Ann,Bob" });
  expect(verdictOf(taking(await sheet("Owner", "410000,Ann & Bob"), list))).toMatch(/^Yes\./);
});

it("stops a payout that the row no longer has", async () => {
  const [cd] = taking(await sheet("Payout", "900,"), await sheet("Payout", "900,Monthly"));
  expect(cd.payout).toBeUndefined();
});

it("keeps a sheet's ownership when a broker's file, which says none, has the same CD", async () => {
  const file = "Symbol,Description,Quantity\nA,ELM CD 4% 01/01/2028,9000";
  const { holdings } = await readHoldings(strToU8(file), TODAY);
  expect(taking(holdings, await sheet("Ownership", "9000,IRA"))).toMatchObject([
    { ownership: "retirement", brokered: "yes" },
  ]);
});
