import { expect, it } from "vitest";
import { readAnswering as read } from "../testing/answering";

// $10,000 at 4% for five years: 1.04^5 is 1.2166529, daily compounding gives 1.2215, and simple interest 1.2.
const sheet = (value, heading = "Maturity value", percent = "APY") =>
  `Bank,Deposit,${percent},Opened,Due,${heading}\nElm,10000,4,12/19/2024,12/19/2029,${value}`;

it.each([
  ["to the cent", sheet("12166.53")],
  ["rounded", sheet("12170")],
  ["at a rate that compounds", sheet("12215", "Value at maturity", "Interest rate")],
  ["from a balance", "Balance,APY,Due,Total value at maturity\n10000,4,12/19/2027,10400"],
  ["of a CD that pays out", "Balance,APY,Due,Payout,Final value\n10000,4,12/19/2027,Monthly,10000"],
  ["that is no amount", sheet("Renew", "At maturity")],
])("asks nothing of a value %s", async (_, file) => {
  expect(await read(file)).toMatchObject({ doubts: [], holdings: [{ deposit: "10000.00" }] });
});

it.each([
  "Maturity value",
  "At maturity",
  "Est. value @ maturity",
  "Ending balance",
  "Proceeds",
  "Principal + Interest",
])("checks “%s”", async (heading) => {
  expect((await read(sheet("13000", heading))).doubts).toMatchObject([
    { message: expect.stringMatching(/13000 at maturity.* about \$12,168\./) },
  ]);
});

// 1.04^3 is 1.124864.
it.each([
  ["10000", ["sent to me quarterly"], { payout: "quarterly" }],
  ["12000", ["simple interest"], { kind: "rate", compounding: "none" }],
  ["12000", ["along the way", "monthly"], { payout: "monthly" }],
  ["12000", ["They compound"], expect.not.objectContaining({ compounding: "none" })],
  ["11248.64", ["worth now"], { deposit: "10000.00", asOf: "2026-12-19" }],
  ["11248.64", ["About"], expect.not.objectContaining({ asOf: "2026-12-19" })],
])("follows, for %s, the answer %s", async (value, labels, holding) => {
  expect(await read(sheet(value), ...labels)).toMatchObject({ doubts: [], holdings: [holding] });
});

it("leaves a row for the form if the saver says that its value is right", async () => {
  expect(await read(sheet("13000"), "I will correct")).toMatchObject({
    holdings: [],
    unfinished: [{ message: "Elm does not come to 13000 at maturity.", texts: { percent: "4" } }],
  });
});
