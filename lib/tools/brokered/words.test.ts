import { expect, it } from "vitest";
import { pricesIfRatesMove } from "../../cd/market/repricing";
import { ask } from "../../cd/testing/scenarios";
import { mustParse } from "../links";
import { QUOTE } from "./fields";
import { brokeredTool as tool } from "./tool";
import { brokeredHeadline } from "./words";

// Figures were worked out apart from this code.
const resultOf = (query) => tool.compute(mustParse(tool, query));
const verdictOf = (query) => {
  const { label, figure } = brokeredHeadline(resultOf(query));
  return `${label}: ${figure}`;
};

// It pays $10,400 in a year.
const YEAR = "face=10000&coupon=4&payout=annually&matures=2028-01-15&settles=2027-01-15&side=sell";

it.each([
  ["price=100&newApy=5", "Selling gains $100.00: Sell"],
  ["price=100&newApy=3", "Selling loses $100.00: Hold it"],
  ["price=100&newApy=4", "Selling gains nothing: About the same"],
  ["price=101&newApy=2.5&callable=2027-02-15", "Sell or hold?: Sell only if it will be called"],
])("says of selling at %s: %s", (rest, verdict) => {
  expect(verdictOf(`${YEAR}&${rest}`)).toBe(verdict);
});

it("never asks for a reinvestment below nothing", () => {
  expect(ask("brokered", `${YEAR}&price=105`).summary).toContain("Selling pays at any APY.");
});

const CALLABLE =
  "face=10000&coupon=4.35&payout=semiannually&matures=2029-06-17&settles=2026-12-21&callable=2027-06-17";

it("leads with the worse of a callable CD's two endings", () => {
  expect(ask("brokered", `${CALLABLE}&price=100.42`)).toMatchObject({
    apy: "4.21",
    ifCalled: { apy: "3.50" },
  });
  expect(verdictOf(`${CALLABLE}&price=100.42`)).toBe("At worst, it equals a bank CD at: 3.50% APY");
  const { apy, ifCalled } = ask("brokered", `${CALLABLE}&price=99`);
  expect(Number(ifCalled.apy)).toBeGreaterThan(Number(apy));
  expect(verdictOf(`${CALLABLE}&price=99`)).toContain(`${apy}% APY`);
});

it("lets a callable CD at 92 rise to about par if rates fall two points", () => {
  const query =
    "face=100000&coupon=3&payout=semiannually&matures=2032-01-15&settles=2027-01-15&callable=2027-02-15&price=92";
  // Its yield of 4.82% falls to 2.82%, under the coupon, so the call holds it at 100.02.
  expect(pricesIfRatesMove(resultOf(query))[0].change.toNumber()).toBeCloseTo(8015, -1);
});

it("keeps to months' last days only if it was issued and matures on one", () => {
  const query =
    "face=100000&coupon=4.5&payout=semiannually&matures=2029-02-28&settles=2026-09-15&price=100";
  const secondDate = (issued) => ask("brokered", `${query}&issued=${issued}`).payments[1].date;
  expect(["2026-08-31", "2026-08-28", ""].map(secondDate)).toEqual([
    "2027-08-31",
    "2027-08-28",
    "2027-08-28",
  ]);
});

it("doubts a price with its point in the wrong place", () => {
  expect(ask("brokered", `${CALLABLE}&price=9.85`).notices[0]).toContain("Check the price");
});

it.each([
  [
    `${YEAR}&price=100&newApy=5`,
    "Sell for $10,000.00, or hold and be paid $10,400.00 by January 15, 2028. Selling pays only if you can reinvest above 4.00% APY. At 5.00% APY it leaves you $100.00 more.",
  ],
  [
    `${YEAR.replace("sell", "buy")}&price=100`,
    "get back $10,400.00 by January 15, 2028, a gain of $400.00.",
  ],
  [`${YEAR.replace("sell", "buy")}&price=105`, "a loss of $100.00."],
])("puts %s in words", (query, words) => {
  expect(ask("brokered", query).summary).toContain(words);
});

it.each([
  [`${YEAR.replace("sell", "buy")}&price=100&newApy=3`, "Yes"],
  [`${YEAR.replace("sell", "buy")}&price=100&newApy=5`, "No"],
  [`${YEAR.replace("sell", "buy")}&price=100&newApy=4.05`, "About the same"],
  [`${CALLABLE}&price=100.42&newApy=4.05`, "Not if it is called"],
  [`${CALLABLE}&price=99&newApy=5.5`, "Only if it is called, and you renew above 5.24%"],
  [`${CALLABLE}&price=100&newApy=4`, "Yes, unless it is called and you renew below 3.90%"],
])("tells a buyer of %s: %s", (query, verdict) => {
  expect(verdictOf(query).replace(/^Is it better than a bank’s [\d.]+% APY\?: /, "")).toBe(verdict);
});

it("gives a buyer the dollars: $10,400 against $10,300", () => {
  expect(ask("brokered", `${YEAR.replace("sell", "buy")}&price=100&newApy=3`)).toMatchObject({
    gainOverBank: "100.00",
    summary:
      "It earns 4.00% APY. For $10,000.00, it leaves you $100.00 more than the bank’s CD by January 15, 2028.",
  });
});

it("wants the date of a call, once it is told that there is one", () => {
  expect(ask("brokered", `${YEAR}&price=100&call=yes`).errors).toEqual([
    { field: "callable", message: "Next call date is needed" },
  ]);
});

it("tells a buyer of a callable CD both endings first", () => {
  expect(ask("brokered", `${CALLABLE}&price=100.42&newApy=4.05`).summary).toMatch(
    /^It earns 3\.50% APY if it is called on June 17, 2027, and 4\.21% APY if it runs .* more than the bank’s CD if it runs\. .* less\.$/,
  );
});

it("takes a call from the description, in a form and in a link", () => {
  const description = "ELM BK CD 4.35% 06/17/2029 CALLABLE 06/17/2027 SEMI-ANNUAL";
  expect(tool.follow({ description }, {}, {})).toMatchObject({
    call: "yes",
    callable: "6/17/2027",
    payout: "semiannually",
  });
  expect(tool.follow({ description: "ELM BK CD NON-CALLABLE 4% 06/17/2029" }, {}, {}).call).toBe(
    "no",
  );
  const query = `description=${encodeURIComponent(description)}&face=20000&payout=semiannually&settles=2026-12-21&price=100.42&newApy=4.05`;
  expect(brokeredHeadline(resultOf(query)).figure).toBe("Not if it is called");
  expect(() => resultOf(`${query}&call=no`)).toThrow(/description says so/);
});

it.each([
  ["Call Protected: No", "yes", undefined],
  ["Call Protected: Yes", "no", undefined],
  ["Callable: No", "no", undefined],
  ["NOT CALLABLE", "no", undefined],
  ["NON-CALLABLE UNTIL 06/17/2027", "yes", "6/17/2027"],
  ["NON-CALLABLE FOR 6 MONTHS", "yes", undefined],
  ["CALL PROTECTED TO 06/17/2029", "no", undefined],
])("a description with %j is callable: %s", (words, call, callable) => {
  const follows = tool.follow({ description: `ELM BK CD 4.35% 06/17/2029 ${words}` }, {}, {});
  expect([follows.call, follows.callable]).toEqual([call, callable]);
});

it("forgets a call with the description that gave it, and keeps the saver's own", () => {
  const chosen = { call: "yes", callable: "6/17/2027" };
  const after = (description) => tool.follow({ description: "Y" }, {}, { ...chosen, description });
  expect(after("ELM CD 4.1% 06/17/2029 CALLABLE 06/17/2027")).toEqual({
    call: "unknown",
    callable: "",
    afresh: "yes",
  });
  expect(after("ELM CD 4.1% 06/17/2029")).toEqual({ afresh: "yes" });
});

it("asks again for the price and the choices when the description is of another CD", () => {
  const before = {
    coupon: "4.1",
    matures: "6/17/2029",
    quote: "100.42",
    issuer: "ELM",
    payout: "monthly",
    call: "no",
  };
  const after = (description) => ({ ...before, ...tool.follow({ description }, {}, before) });
  expect(after("ELM CD 4.10% 06/17/2029")).toEqual(before);
  for (const other of [
    "ELM CD 3.9% 06/17/2029",
    "ELM CD 4.1% 01/05/2028",
    "OAK CD 4.1% 06/17/2029",
  ])
    expect(after(other)).toMatchObject({ quote: "", payout: "", call: "unknown" });
  expect(QUOTE.wording(after("OAK CD 3.9% 01/05/2028")).hint).toBe(
    "It was 100.42 for the CD before",
  );
});

it.each([
  ["CALLABLE QUARTERLY 03/20/2027", undefined],
  ["MONTHLY CALL", undefined],
  ["NON-CALLABLE MONTHLY", "monthly"],
  ["SEMI-ANNUAL NON-CALLABLE", "semiannually"],
])("a description with %j pays %s", (words, payout) => {
  expect(tool.follow({ description: `ELM BK CD 4.1% 09/20/2030 ${words}` }, {}, {}).payout).toBe(
    payout,
  );
});

it.each([
  ["ELM CD 01/15/2029 Yield 4.40% Coupon 4.15%", "4.15"],
  ["ELM CD APY 4.23% 4.15% Maturity 01/15/2029", "4.15"],
  ["ELM CD 4.23% APY 4.15% coupon 01/15/2029", "4.15"],
  ["ELM CD 4.15% Yield 4.40% 01/15/2029", "4.15"],
  ["ELM 4.23% APY 4.15% 01/15/2029", "4.15"],
  ["ELM 4.15% APY 4.23% 01/15/2029", "4.15"],
  ["ELM 4.15 01/15/29 YTM 4.10%", undefined],
  ["ELM CD 4.23% APY 01/15/2029", undefined],
])("takes no yield in %j for the coupon", (description, coupon) => {
  expect(tool.follow({ description }, {}, {}).coupon).toBe(coupon);
});

it("reads an offer's price, its settlement and how often it pays", () => {
  const follows = (words) =>
    tool.follow({ description: `ELM CD 4.1% DUE 3/1/2028 ${words}` }, {}, {});
  expect(follows("Monthly Call Protected price 99.95 Settlement 12/28/2026")).toMatchObject({
    payout: "monthly",
    call: "no",
    quote: "99.95",
    settles: "12/28/2026",
  });
  expect(follows("DTD 03/01/26 FC 04/01/26").payout).toBe("monthly");
  expect(follows("DTD 03/01/26 FC 09/01/26").payout).toBe("semiannually");
});

it("keeps the price through a corrected digit, but not through another CD typed key by key", () => {
  const typing = (...texts) =>
    texts.reduce(
      (before, description) => ({
        ...before,
        ...tool.follow({ description }, {}, before),
        description,
      }),
      { description: "ELM CD 4% 1/5/2027", coupon: "4", matures: "1/5/2027", quote: "99.8" },
    );
  expect(typing("ELM CD 4% 1/5/202", "ELM CD 4% 1/5/2028")).toMatchObject({
    quote: "99.8",
    matures: "1/5/2028",
  });
  const other = "OAK CD 3% 2/5/2029";
  expect(typing(...[...other].map((_, end) => other.slice(0, end + 1))).quote).toBe("");
});
