import { expect, it } from "vitest";
import { finish } from "../cd/search";
import { taxableByYear } from "../cd/portfolio/totals";
import { undoing } from "./undoing";
import {
  clashWords,
  followBalance,
  followOpening,
  forEditing,
  forRenewing,
  forFinishing,
} from "./entering";
import { editFor, savedWords } from "./saving";
import { totalEarned } from "./earned";
import { lacksEarlierInterest, searchPositions } from "./held";
import { movedQuestion } from "./moved-question";
import { percentWarning } from "./edit-warnings";
import { waysToSave } from "./ways-to-save";

const TODAY = "2027-03-15";
const DRAFT = {
  bank: "Larch",
  deposit: "10000.00",
  percent: "4",
  kind: "apy",
  opened: "2026-03-14",
  matures: "2027-03-14",
};
const CD = { ...DRAFT, id: "a" };
const edit = (changes) => editFor({ ...DRAFT, ...changes }, forEditing(CD), TODAY);

it("keeps both of two tabs' edits to one CD, and undoes only one", () => {
  const first = edit({ note: "Car" })([CD]);
  const both = edit({ percent: "4.1" })(first);
  expect(both).toEqual([{ ...CD, note: "Car", percent: "4.1" }]);
  expect(undoing([CD], first)(both)).toEqual([{ ...CD, percent: "4.1" }]);
});

it("lets the later edit stand whole where the two contradict", () => {
  const both = edit({ opened: "2027-01-01" })(edit({ matures: "2026-06-01" })([CD]));
  expect(both).toEqual([{ ...CD, opened: "2027-01-01" }]);
});

it("makes one CD of two renewals, and can take a renewal back", () => {
  const renewing = forRenewing(finish(searchPositions([CD], TODAY))[0]);
  const renew = editFor({ ...DRAFT, opened: "2027-03-14", matures: "2028-03-14" }, renewing, TODAY);
  const once = renew([CD]);
  expect(renew(once).map(({ matures, closed }) => [matures, closed])).toEqual([
    ["2027-03-14", "2027-03-14"],
    ["2028-03-14", undefined],
  ]);
  expect(undoing([CD], once)(once)).toEqual([CD]);
});

it("dates a balance that comes with no opening date", () => {
  const [added] = editFor({ ...DRAFT, opened: undefined }, { params: {} }, TODAY)([]);
  expect(added).toMatchObject({ asOf: TODAY, asOfGuessed: "undated" });
});

it("moves a balance's date with its figure, and back", () => {
  const entering = forEditing({ ...CD, asOf: "2026-12-20" });
  const follow = (deposit, asOf) => followBalance({ deposit }, { asOf }, entering, TODAY).asOf;
  expect([
    follow("10,090", "12/20/2026"),
    follow("10000", "3/15/2027"),
    follow("10,090", "2/1/2027"),
  ]).toEqual(["3/15/2027", "12/20/2026", undefined]);
});

it("keeps the interest up to a later balance for tax, but not up to a correction", () => {
  const dated = { ...CD, opened: undefined, asOf: "2026-01-01", matures: "2028-01-01" };
  const earned = (deposit, asOf = "2027-01-01") =>
    editFor({ ...dated, deposit, asOf }, forEditing(dated), TODAY)([dated])[0].earned;
  // A year at 4% APY, of which the last month is credited on January 1.
  const years = earned("10400.00")
    .split(" ")
    .map((year) => Number(year.split(":")[1]));
  expect(years.reduce((all, each) => all + each)).toBeCloseTo(400, 2);
  expect(earned("90000.00")).toBe(earned("10400.00"));
  expect(earned("1000.00", dated.asOf)).toBeUndefined();
});

it("takes the day on which a CD was closed", () => {
  expect(edit({ closed: "2026-08-03" })([CD])[0].closed).toBe("2026-08-03");
});

it("tells of another tab's change to the CD that is being edited", () => {
  expect(clashWords(forEditing(CD), [CD])).toBeUndefined();
  expect(clashWords(forEditing(CD), [{ ...CD, deposit: "14000.00" }])).toMatch(
    /changed in another tab/,
  );
});

it("keeps each year's interest when a deposit is replaced by its balance", () => {
  const long = { ...CD, deposit: "50000.00", opened: "2026-01-15", matures: "2028-01-15" };
  const day = "2027-06-20";
  const updated = editFor(
    { ...long, deposit: "52879.01", asOf: day },
    forEditing(long),
    day,
  )([long]);
  const years = taxableByYear(finish(searchPositions(updated, day)), day);
  // 50,000 × (1.04² − 1)
  expect(years.reduce((all, { interest }) => all + Number(interest), 0)).toBeCloseTo(4080, 1);
  expect(lacksEarlierInterest(updated[0])).toBe(false);
  expect(lacksEarlierInterest({ ...updated[0], earned: "2027:900.00" })).toBe(true);
});

it("asks what a lower figure is, and keeps the interest up to a withdrawal", () => {
  const [typed, day] = [{ ...DRAFT, deposit: "1000.00" }, "2027-01-14"];
  const { ways } = waysToSave(typed, forEditing(CD), day);
  const [{ earned }] = ways["Save as today’s balance"]().edit([CD]);
  // 10,000 × (1.04^(275/365) − 1), to the credit of December 14.
  expect(earned).toContain("2026:299.91");
});

it("warns before it adds a twin of a CD in the list", () => {
  expect(clashWords({ params: {} }, [CD], DRAFT)).toMatch(/already has/);
  expect(clashWords({ params: {} }, [CD], { ...DRAFT, percent: "3" })).toBeUndefined();
});

it("starts an unfinished row's form without a second percent sign", () => {
  expect(forFinishing({ texts: { percent: "4.00%", kind: "rate" } }).params).toEqual({
    rate: "4.00",
  });
});

it("says of each way to save what it did", () => {
  const adding = { title: "", params: {} };
  const ways = [
    adding,
    { ...adding, others: [{}, {}] },
    forEditing(CD),
    { ...adding, renewing: CD },
  ];
  expect(ways.map((entering) => savedWords(DRAFT, entering))).toEqual([
    "Added a CD at Larch.",
    "Added 3 CDs at Larch.",
    "Edited the CD at Larch.",
    "Renewed the CD at Larch.",
  ]);
});

it("does not make a balance the opening deposit when it is given an opening date", () => {
  const dated = { ...CD, opened: undefined, asOf: "2026-04-14" };
  const follow = (editing) => followOpening({ opened: "3/14/2026" }, {}, forEditing(editing));
  expect([follow(dated), follow({ ...dated, payout: "monthly" })]).toEqual([{}, { asOf: "" }]);
});

it("keeps a balance's date that was typed before the opening date", () => {
  const follow = (params) =>
    followOpening({ opened: "3/14/2025" }, { asOf: "3/14/2026" }, { title: "", params });
  expect([follow({}), follow({ asOf: "2026-03-14" })]).toEqual([{}, { asOf: "" }]);
});

it("says from when a percent counts that is typed over", () => {
  const warning = (percent) => percentWarning({ ...DRAFT, percent }, forEditing(CD), TODAY);
  expect([warning("5"), warning("4")]).toEqual([
    expect.stringContaining("counts from Mar 14, 2026"),
    undefined,
  ]);
});

// From March 14, 2026, it is 306 days to January 14, and from September 14 it is 122.
it("asks when money was taken out, of a balance that interest does not explain", () => {
  const balance = 10000 * 1.04 ** (306 / 365) - 2000 * 1.04 ** (122 / 365);
  const asked = (deposit) =>
    movedQuestion({ ...DRAFT, deposit, asOf: "2027-01-14" }, forEditing(CD), TODAY);
  const { question, field } = asked(balance.toFixed(2));
  expect(question).toBe("When did you take money out?");
  const [{ earned }] = field.read("9/14/2026")([CD]);
  expect(Number(totalEarned(earned))).toBeCloseTo(balance - 8000, 1);
  expect(asked("10334.27")).toBeUndefined();
});

// From March 14 it is 306 days to January 14.
it.each([
  ["2027-01-15", "10334.27", 307],
  ["2026-12-14", "10334.27", 275],
  ["2026-12-14", "10299.91", 275],
])("keeps the earlier tax when a balance becomes that of %s, at %s", (asOf, deposit, days) => {
  const [dated] = edit({ deposit: "10334.27", asOf: "2027-01-14" })([CD]);
  const [{ earned }] = editFor({ ...DRAFT, deposit, asOf }, forEditing(dated), TODAY)([dated]);
  expect(Math.abs(totalEarned(earned) - 10000 * (1.04 ** (days / 365) - 1))).toBeLessThan(0.25);
});

// The payments of 2026 are for 184 days to September 14, and 91 after it.
it("asks when money was added to a CD that pays out, and not only for its balance's day", () => {
  const paying = { ...CD, kind: "rate", payout: "monthly", compounding: "none" };
  const typed = { ...paying, deposit: "15000.00", asOf: "2027-01-14" };
  const { question, facts, field } = movedQuestion(typed, forEditing(paying), TODAY);
  expect(question).toBe("When did you add money?");
  expect(facts).toContain("counts from Jan 14, 2027");
  const positions = finish(searchPositions(field.read("9/14/2026")([paying]), TODAY));
  const [{ interest }] = positions[0].taxYears;
  expect(Number(interest)).toBeCloseTo((0.04 * (10000 * 184 + 15000 * 91)) / 365, 1);
});
