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
  // 245,000 × 1.04^(1751/365), if it is the deposit of five years before its maturity
  [{ ...CD, deposit: "245000.00" }, /has none in it yet, as much as \$45,719\.1\d is/],
  // 245,000 × 1.04, as at a bank that adds interest once a year
  [{ ...CD, deposit: "245000.00", withInterest: "yes" }, /as much as \$4,800\.00 is/],
  // 249,200 × 1.04^(290/365)
  [
    AT_MONTH_END,
    /as much as \$7,087\.7\d is uninsured\. Edit the one that is due Mar 10, 2027, and under/,
  ],
  // Its day of the month is the CD's own, which may be chance.
  [OWN_DAY, /under Interest, answer “When is interest posted\?”$/],
  [{ ...OWN_DAY, earned: "2026:7262.00" }, /When is interest posted/],
  [
    {
      ...OWN_DAY,
      deposit: "248500.00",
      asOf: "2026-11-10",
      opened: undefined,
      compounding: "quarterly",
      withInterest: "yes",
    },
    /and give its opening date/,
  ],
  [{ ...NEAR, deposit: "248000.00", compounding: "monthly" }, /When is interest posted/],
  // 280,000 earned $8,397 in the 275 days before some was taken out.
  [{ ...NEAR, deposit: "241800.00", withdrawn: "38200.00:2026-12-10" }, /When is interest posted/],
  // 230,000 × 1.04^(1751/365) again, since none of its interest need be in that balance
  [{ ...STATED, credited: "maturity" }, /has none in it yet.*\$27,6\d\d\.\d\d is uninsured/],
  [{ ...TYPED, imported: "x", credited: "maturity" }, /\$27,6\d\d\.\d\d is uninsured/],
  // Three years of 4% on 230,000 are $27,600.
  [SIMPLE, /has none in it yet/],
  [BROKERED, /from Elm pays less often than twice a year/],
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
  [
    "one of a quarter's",
    { ...OWN_DAY, opened: undefined, compounding: "quarterly", withInterest: "yes" },
  ],
  ["a month's closing balance, by the calendar", { ...AT_MONTH_END, periods: "calendar" }],
  ["credits by the calendar", { ...NEAR, deposit: "249200.00", periods: "calendar" }],
  [
    "a balance that its opening explains",
    { ...NEAR, deposit: "248000.00", earned: "2026:7609.00" },
  ],
  ["simple interest that has had too little time", { ...SIMPLE, opened: "2026-03-10" }],
  ["a balance at simple interest that was seen to grow", { ...SIMPLE, earned: "2026:8000.00" }],
  ["a known payout", { ...BROKERED, payout: "semiannually" }],
  [
    "a broker's CD before any payment",
    { ...BROKERED, opened: "2026-09-10", matures: "2028-03-10" },
  ],
  ["an old CD whose balance is said to include interest", { ...OLD, withInterest: "yes" }],
  ["the same at simple interest", { ...SIMPLE, withInterest: "yes" }],
  ["the same, posted at maturity", { ...OLD, credited: "maturity", withInterest: "yes" }],
])("says yes of %s", (_, holding) => {
  expect(verdictOn(holding)).toMatch(/^Yes/);
});

it.each([
  // 230,000 × 1.04^(1096/365), from its opening
  [OLD, /\$8,746\.5\d is uninsured\.$/],
  // 230,000 × 1.04^(1751/365), from five years before it matures
  [STATED, /\$27,61\d\.\d\d is uninsured/],
  // Compounding does not say when interest shows in a balance.
  [{ ...OLD, compounding: "quarterly" }, /\$8,7\d\d\.\d\d is uninsured/],
  // 230,000 × 1.04^(1751/365) again, from ten years before, since it has over five to run
  [{ ...STATED, matures: "2032-03-10" }, /\$27,61\d\.\d\d is uninsured/],
  [{ ...TYPED, imported: "x" }, /\$27,61\d\.\d\d is uninsured/],
])("says what a bank that posts only at maturity would leave uninsured: %#", (holding, words) => {
  expect(verdictOn(holding)).toMatch(/^Most likely\..* If the amount at Elm has none in it yet/);
  expect(verdictOn(holding)).toMatch(words);
});

it("does not call such a CD insured in the table either", () => {
  const assurance = assuranceFor([OLD]);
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
    /^Most likely\. Your balance passes the limit on February \d+, 2029\. Some banks/,
  );
});

it("allows for a broker's CD that pays only once a year", () => {
  const yearly = { ...BROKERED, deposit: "246000.00", opened: "2026-03-16", matures: "2028-03-16" };
  const [, most] = /^Most likely.*less often than twice a year.* \$([\d,.]+) is/.exec(
    verdictOn(yearly),
  );
  // 246,000 × 4% × 284/365 = 7,656.33 have accrued. The bound compounds some of that.
  expect(Number(most.replace(",", "")) - 3656.33).toSatisfy((more) => more >= 0 && more < 100);
});

it.each([
  // 230,000 × 1.04^(1751/365), as though it were issued five years before it matures
  ["230000.00", /^Most likely.* since its issue.* \$27,6\d\d\.\d\d is uninsured.*opening date\.$/],
  ["245000.00", /^Not sure yet.* since its issue.*give its opening date\.$/],
])("asks for the issue of a broker's CD of %s that pays at maturity", (deposit, words) => {
  const cd = { ...BROKERED, deposit, kind: "apy", payout: "maturity" };
  expect(verdictOn(cd)).toMatch(words);
  expect(verdictOn({ ...cd, opened: "2026-12-10" })).toMatch(/^Yes/);
});

it("says that more may be over than a no has counted, and doubts no other bank for it", () => {
  const over = { ...OLD, deposit: "255000.00", insuredAt: "Elm" };
  const small = { ...OLD, id: "b", bank: "Oak", insuredAt: "Oak", deposit: "9000.00" };
  const near = { ...OLD, id: "c", bank: "Yew", insuredAt: "Yew" };
  // 255,000 × 1.04^(1096/365) = 286,871.14
  expect(verdictOn(over, small)).toMatch(/^No\. \$5,000\.00 is over.*as much as \$36,871\.1\d is/);
  const assurance = assuranceFor([over, small, near]);
  expect(assurance.covers.map((cover) => coverWords(cover, assurance))).toEqual([
    "$5,000.00 uninsured",
    "Insured",
    "To be confirmed",
  ]);
});
