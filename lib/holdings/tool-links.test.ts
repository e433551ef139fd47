import { expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { heldCd } from "./held";
import { linksFrom, withdrawalWords } from "./tool-links";

const TODAY = "2026-12-31";
const CD = {
  id: "a",
  deposit: "50000.00",
  percent: "4",
  kind: "apy",
  opened: "2025-01-15",
  matures: "2028-01-15",
};
const growth = (from, to) => 1.04 ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const BALANCE = {
  deposit: (50000 * growth(CD.opened, "2026-12-15")).toFixed(2),
  asOf: "2026-12-15",
};
const positionWith = (changes) => positionOf(heldCd({ ...CD, ...changes }, TODAY), TODAY);

it.each([
  ["no later figure", {}, 50000, undefined],
  ["a later balance", BALANCE, 50000, /one deposit of \$50,000\.0[01], .* same today\.$/],
  [
    "a later deposit",
    { added: "10000.00:2026-01-15" },
    50000 + 10000 / 1.04,
    /one deposit of \$59,615\.38, .* but has not earned the same interest/,
  ],
])("withdraws early from the whole term of a CD with %s", (_, changes, deposit, words) => {
  const position = positionWith(changes);
  const query = new URLSearchParams(linksFrom(position, TODAY)["Withdraw early"].split("?")[1]);
  expect([query.get("opened"), query.get("term")]).toEqual([CD.opened, "36"]);
  expect(Math.abs(query.get("deposit") - deposit)).toBeLessThan(0.02);
  expect(withdrawalWords(position, TODAY)).toEqual(words && expect.stringMatching(words));
});

it("says that a penalty may need the opening date, but not of a broker's CD", () => {
  const undated = { ...BALANCE, opened: undefined };
  expect(withdrawalWords(positionWith(undated), TODAY)).toContain("lacks its opening date");
  expect(withdrawalWords(positionWith({ ...undated, brokered: "yes" }), TODAY)).toBeUndefined();
});
