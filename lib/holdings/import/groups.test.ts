import { expect, it } from "vitest";
import { readAnswering as read } from "../testing/answering";

const HEADINGS = "Bank,Deposit,APY,Opened,Due";
const cd = (deposit) => `Elm,${deposit},4,1/15/2026,1/15/2028`;
const all = async (field, lines, ...answers) => {
  const { holdings, doubts } = await read(lines.join("\n"), ...answers);
  expect(doubts).toEqual([]);
  return holdings.map((holding) => holding[field]);
};

it.each([
  ["Account", "Traditional IRA", "Individual", "ownership", ["retirement", "single"]],
  ["Group", "Roth IRA", "Taxable", "ownership", ["retirement", undefined]],
  ["Owner", "Tom", "Linda", "owners", ["Tom", "Linda"]],
])("asks whether “%s” holds for the rows below", async (heading, first, last, field, [a, b]) => {
  const lines = [
    `${heading},${HEADINGS}`,
    `${first},${cd(900)}`,
    `,${cd(800)}`,
    `${last},${cd(700)}`,
  ];
  expect(await all(field, lines, "Yes, as here")).toEqual([a, a, b]);
  expect(await all(field, lines, "just empty")).toEqual([a, undefined, b]);
});

it("asks whether a title reaches past an empty row", async () => {
  const lines = [HEADINGS, "IRA", cd(900), "", cd(800), cd(700)];
  expect(await all("ownership", lines, "No")).toEqual(["retirement", undefined, undefined]);
  expect(await all("ownership", lines, "Yes")).toEqual(Array(3).fill("retirement"));
});

it("takes names in capitals for owners, and not a kind of account", async () => {
  const lines = [HEADINGS, "JOHN", cd(900), "MARY", cd(800), "IRA", cd(700)];
  expect(await all("owners", lines)).toEqual(["JOHN", "MARY", undefined]);
});

it("takes an owner from an account's name", async () => {
  const lines = [`Account,${HEADINGS}`, `Jim's IRA,${cd(900)}`, `Pat's IRA,${cd(800)}`];
  expect(await all("owners", lines, "IRA", "IRA")).toEqual(["Jim", "Pat"]);
});

it.each(["Kids (3)", "the children"])("offers three beneficiaries for “%s”", async (words) => {
  expect(
    await all("beneficiaries", [`POD,${HEADINGS}`, `${words},${cd(900)}`], "3 people"),
  ).toEqual(["3"]);
});
