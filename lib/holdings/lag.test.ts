import { expect, it } from "vitest";
import { finish } from "../cd/search";
import { assuranceOf } from "./assurance";
import { assuranceWords, coverWords } from "./assurance-words";
import { searchPositions } from "./held";

const TODAY = "2026-12-25";
const CD = { id: "a", bank: "Elm", percent: "4", kind: "apy", matures: "2027-03-10", asOf: TODAY };
const TYPED = { ...CD, deposit: "230000.00", asOfGuessed: "undated" };
const NEAR = { ...CD, deposit: "249800.00", opened: "2026-03-10" };
const AT_MONTH_END = { ...NEAR, deposit: "249200.00", asOf: "2026-11-30" };
const OWN_DAY = { ...NEAR, deposit: "249400.00", asOf: "2026-12-10" };
const STATED = { ...CD, deposit: "230000.00" };
const SIMPLE = { ...STATED, kind: "rate", compounding: "none", opened: "2023-12-25" };
const OLD = { ...STATED, opened: "2023-12-25" };
const BROKERED = { ...CD, deposit: "243000.00", kind: "rate", brokered: "yes" };

const assuranceFor = (holdings) => assuranceOf(finish(searchPositions(holdings, TODAY)), TODAY);

function verdictOn(...holdings) {
  const { headline, sentence } = assuranceWords(assuranceFor(holdings));
  return `${headline.figure}. ${sentence}`;
}

it.each([
  // 230,000 × 1.04^(1751/365), from March 10, 2022
  [TYPED, /An amount at Elm came with no date.* \$27,6\d\d\.\d\d is uninsured/],
  // 249,800 × 1.04^(290/365), from its opening
  [NEAR, /lacks the interest since the bank last added some, as much as \$7,706\.7\d is/],
  // 249,800 × 1.04^(31/365)
  [{ ...NEAR, opened: undefined, credited: "monthly" }, /as much as \$633\.49 is/],
  [{ ...NEAR, earned: "2026:7664.00" }, /as much as \$633\.49 is/],
  // 245,000 × 1.04, as at a bank that adds interest once a year
  [{ ...CD, deposit: "245000.00" }, /as much as \$4,800\.00 is/],
  // 249,200 × 1.04^(290/365)
  [
    AT_MONTH_END,
    /as much as \$7,087\.7\d is uninsured\. Edit that CD, and say under Interest when/,
  ],
  // Its day of the month is the CD's own, which may be chance.
  [OWN_DAY, /say under Interest when it is posted\.$/],
  [{ ...OWN_DAY, earned: "2026:7262.00" }, /when it is posted/],
  [
    {
      ...OWN_DAY,
      deposit: "248500.00",
      asOf: "2026-11-10",
      opened: undefined,
      compounding: "quarterly",
    },
    /and give its opening date/,
  ],
  [{ ...NEAR, deposit: "248000.00", compounding: "monthly" }, /when it is posted/],
  // 280,000 earned $8,397 in the 275 days before some was taken out.
  [{ ...NEAR, deposit: "241800.00", withdrawn: "38200.00:2026-12-10" }, /when it is posted/],
  // 230,000 × 1.04^(1751/365) again, since none of its interest need be in that balance
  [{ ...STATED, credited: "maturity" }, /\$27,6\d\d\.\d\d is uninsured.*opening date and deposit/],
  [{ ...TYPED, imported: "x", credited: "maturity" }, /\$27,6\d\d\.\d\d is uninsured/],
  // Three years of 4% on 230,000 are $27,600.
  [SIMPLE, /give its opening date and deposit, with no date for a balance\.$/],
  [BROKERED, /from Elm pays all its interest at maturity/],
])("does not say yes while interest may be missing: %#", (holding, words) => {
  expect(verdictOn(holding)).toMatch(/^Not sure yet/);
  expect(verdictOn(holding)).toMatch(words);
});

it.each([
  ["a file's balance that is posted monthly", { ...TYPED, imported: "x", credited: "monthly" }],
  ["an old CD whose balance was seen to grow", { ...OLD, earned: "2026:8000.00" }],
  ["an old CD that is posted monthly", { ...OLD, credited: "monthly" }],
  ["a CD too young to lack that much", { ...STATED, opened: "2025-06-25" }],
  ["an amount that five years would leave within the limit", { ...STATED, deposit: "200000.00" }],
  ["an amount far from the limit", { ...TYPED, deposit: "80000.00" }],
  ["monthly credits", { ...OWN_DAY, credited: "monthly" }],
  ["a balance of a credit's day", { ...OWN_DAY, opened: undefined, credited: "monthly" }],
  ["one of a quarter's", { ...OWN_DAY, opened: undefined, compounding: "quarterly" }],
  ["a month's closing balance, by the calendar", { ...AT_MONTH_END, periods: "calendar" }],
  ["credits by the calendar", { ...NEAR, deposit: "249200.00", periods: "calendar" }],
  [
    "a balance that its opening explains",
    { ...NEAR, deposit: "248000.00", earned: "2026:7609.00" },
  ],
  ["simple interest that has had too little time", { ...SIMPLE, opened: "2026-03-10" }],
  ["a balance at simple interest that was seen to grow", { ...SIMPLE, earned: "2026:8000.00" }],
  ["a known payout", { ...BROKERED, payout: "semiannually" }],
  ["a broker's CD that has over six months to run", { ...BROKERED, matures: "2028-03-10" }],
])("says yes of %s", (_, holding) => {
  expect(verdictOn(holding)).toMatch(/^Yes/);
});

it.each([
  // 230,000 × 1.04^(1096/365), from its opening
  [OLD, /\$8,746\.5\d is uninsured\. Edit that CD, and say under Interest when it is posted\.$/],
  // 230,000 × 1.04^(1751/365), from five years before it matures
  [STATED, /\$27,61\d\.\d\d is uninsured.*Give its opening date too\.$/],
  [{ ...TYPED, imported: "x" }, /\$27,61\d\.\d\d is uninsured/],
])("says what a bank that posts only at maturity would leave uninsured: %#", (holding, words) => {
  expect(verdictOn(holding)).toMatch(/^Most likely\. That takes the amount at Elm to include its/);
  expect(verdictOn(holding)).toMatch(words);
  const assurance = assuranceFor([holding]);
  expect(coverWords(assurance.covers[0], assurance)).toBe("Most likely insured");
});

it("names the CD whose posting decides, though another may lack more", () => {
  const sure = { bank: "Oak", id: "b", opened: "2025-12-26", deposit: "200000.00" };
  const old = { ...OLD, deposit: "38000.00", bank: "Oak", id: "c" };
  // 200,000 × 1.04^(364/365) + 38,000 × 1.04 = 247,498, or 250,727 with the older CD's three years
  expect(assuranceFor([{ ...CD, ...sure }, old]).ifOlder.holding.id).toBe("c");
});

it("still names the day on which the limit is passed", () => {
  expect(verdictOn({ ...OLD, matures: "2030-12-25" })).toMatch(
    /^Most likely\. Your balance passes the limit on February \d+, 2029\. That takes/,
  );
});
