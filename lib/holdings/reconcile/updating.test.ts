import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { finish } from "../../cd/search";
import { assuranceOf } from "../assurance";
import { assuranceWords } from "../assurance-words";
import { detailWords } from "./change-words";
import { holdingsCsv } from "../csv";
import { inTurn, removing } from "../edits";
import { undoing } from "../undoing";
import { searchPositions } from "../held";
import { openFile, readHoldings, readTables } from "../import/read";
import { applying, reconcile } from "./reconcile";
import { dated } from "./trade";
import { redatingIn } from "./typed-over";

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

const read = async (file, day = TODAY) => (await readHoldings(strToU8(file), day)).holdings;
const positionOn = (list, day) => finish(searchPositions(list, day))[0];

describe("an amount that is typed over", () => {
  const file = (amount, payout = "") =>
    `Bank,Amount,APY,Opened,Matures,Payout\nElm,${amount},4,2/15/2026,2/15/2029,${payout}`;
  const answering = (rows, list, source, today, ...typed) => {
    const [change] = reconcile(rows, list, source);
    return applying(dated(change, redatingIn(change, today), ...typed).change, true, today)(list);
  };

  it("keeps its interest if the saver says that it is what was put in, time after time", async () => {
    let list = await read(file(100000));
    for (const [amount, day, balance] of [
      [105000, "2027-02-15", "109,000.00"],
      [110000, "2028-02-15", "118,360.00"],
    ]) {
      const rows = await read(file(amount), day);
      const [change] = reconcile(rows, list, "file");
      const [, { trade, fault }] = dated(change, redatingIn(change, day), day).asked;
      expect(fault).toBeDefined();
      expect(trade.field.picks[0]).toEqual({ label: "With interest", value: balance });
      list = answering(rows, list, "file", day, day, balance);
    }
    const [noted] = (await read(file(110000))).map((row) => ({
      ...row,
      note: "Car",
      imported: "x",
    }));
    expect(reconcile([noted], list, "file")).toMatchObject([{ fields: ["note"] }]);
    // 118,360 × 1.04^(366/365)
    expect(Number(positionOn(list, "2028-02-15").finalAmount)).toBeCloseTo(123107.63, 1);
  });

  it("earns its interest once, year after year", async () => {
    let list = await read(file(100000));
    for (const [amount, day] of [
      [104000, "2027-02-15"],
      [108160, "2028-02-15"],
    ]) {
      list = answering(await read(file(amount), day), list, "file", day, day, String(amount));
      const { value, taxYears } = positionOn(list, day);
      // 100,000 × (1.04^(303/365) − 1), to December 15
      expect([Number(value), Number(taxYears[0].interest)]).toEqual([amount, 3309.44]);
    }
    const [cd] = answering(await read(file(100000)), list, "file", "2028-03-01", "2/15/2026");
    expect([cd.asOf, cd.earned]).toEqual([undefined, undefined]);
  });

  it("leaves what the old amount paid out", async () => {
    const list = await read(file(100000, "monthly"));
    const cut = answering(await read(file(60000, "monthly")), list, "file", "2027-04-20", "4/20");
    expect(Number(positionOn(cut, "2027-04-20").taxYears[0].interest)).toBeCloseTo(3261.14, 1);
  });

  it("keeps its day when the same CSV is taken again", async () => {
    const list = await read(file(100000));
    const rows = await read(holdingsCsv(list).replace("100000.00", "104000"));
    const [again] = reconcile(
      rows,
      answering(rows, list, "copy", "2027-02-15", "2/15/2027"),
      "copy",
    );
    expect(again.isAdvised).toBe(false);
    expect(detailWords(again, TODAY)).toContain("Your list has a later day");
  });
});

it("follows a balance's corrected date, but not the day that an undated one is given", async () => {
  const file = (day) => `Bank,Current balance,APY,Due,As of\nElm,102469.40,4,2/15/2028,${day}`;
  const list = await read(file("3/31/2026"));
  const again = async (day) => reconcile(await read(file(day)), list, "file", { undated: TODAY });
  expect(await again("9/30/2026")).toMatchObject([
    { fields: ["asOf"], isAdvised: true, after: { asOf: "2026-09-30" } },
  ]);
  expect(await again("")).toMatchObject([{ kind: "same", after: { asOf: "2026-03-31" } }]);
});

it("says that a percent which changes with the opening date counts from the start", async () => {
  const file = (apy) => `Bank,Amount,APY,Opened,Due\nElm,900,${apy},2/1${apy}/2026,2/15/2028`;
  const [change] = reconcile(await read(file(4)), await read(file(3)), "file");
  expect(detailWords(change, TODAY)).toMatch(/from 3% to 4% .* from the start/);
});

it.each(["1/5/2026", ""])(
  "knows a CD, opened %j, whose name and maturity were both corrected",
  async (opened) => {
    const file = (bank, due) => `Bank,Amount,APY,Opened,Due\n${bank},900,4,${opened},${due}`;
    const list = taking(
      await read(file("Elm Bank", "1/15/2028")),
      await read(file("Elm", "1/5/2028")),
    );
    expect(list).toMatchObject([{ bank: "Elm Bank", matures: "2028-01-15" }]);
  },
);

// 200,000 × (1.04^(1167/365) − 1)
it("taxes each year as before when a balance moves to another day of the month", async () => {
  const file = (day, balance) => `As of ${day}\nBank,Balance,APY,Due\nElm,${balance},4,2/10/2030`;
  const later = await read(file("10/20/2027", 207063.4), "2027-10-20");
  const { taxYears } = positionOn(
    taking(later, await read(file("12/1/2026", 200000))),
    "2027-10-20",
  );
  expect(taxYears.reduce((total, { interest }) => total + Number(interest), 0)).toBeCloseTo(
    26720.09,
    1,
  );
  // From the credit of December 10, 2027, which is day 374, to that of day 740.
  expect(Number(taxYears[2].interest)).toBeCloseTo(
    200000 * (1.04 ** (740 / 365) - 1.04 ** (374 / 365)),
    1,
  );
});

it("knows a CD by its row after the saver has given it other owners", async () => {
  const joint = { ownership: "joint", owners: "Me,Bob" };
  const list = confirmed(await sheet("Owner", "900,Ann"), joint);
  expect(taking(await sheet("Owner", "950,Ann"), list)).toMatchObject([
    { ...joint, deposit: "950.00" },
  ]);
});

describe("what was confirmed", () => {
  const CD = {
    deposit: "200000.00",
    percent: "0",
    kind: "apy",
    opened: TODAY,
    matures: "2028-01-01",
  };
  const at = (bank) => ({ ...CD, id: bank, bank, insuredAt: bank });

  const owned = (owners) => ({ ...at("Elm"), id: owners, owners });

  it.each([
    ["an owner", [owned("Ann"), owned("Bob")], "Bob", "Ann Lee"],
    ["a bank", [at("Elm"), at("Yew")], "Yew", "Tern"],
    ["a bank in every column", [at("Elm"), at("Yew")], /Yew/g, "Tern"],
  ])("does not pass to %s that is typed into the CSV", async (_, list, old, typed) => {
    const csv = holdingsCsv(list);
    expect(await read(csv)).toEqual(list);
    expect(verdictOf(list)).toMatch(/^Yes/);
    expect(verdictOf(await read(csv.replace(old, typed)))).toMatch(/^Not sure yet/);
  });

  it("is asked about in an older CSV, which has no check", async () => {
    const older = (list) => strToU8(holdingsCsv(list).replace(/,[^,]*(?=\r\n)/g, ""));
    const list = [owned("Ann"), owned("Bob")];
    const tables = await openFile(older(list));
    const [[{ id }]] = readTables(tables, TODAY).questions;
    const answered = (answer) =>
      readTables([{ ...tables[0], answers: { [id]: answer } }], TODAY).holdings;
    expect(readTables(tables, TODAY)).toMatchObject({
      doubts: [{ field: "owners" }],
      holdings: list,
    });
    expect(answered("no")).toEqual(list);
    expect(verdictOf(answered("yes"))).toMatch(/^Not sure yet/);
    expect((await readHoldings(older([owned("Ann")]), TODAY)).doubts).toEqual([]);
  });

  it("does not pass to a person from another list", () => {
    const [{ after }] = reconcile(
      [{ ...owned("Ann Lee"), percent: "0.01" }],
      [owned("Ann")],
      "copy",
    );
    expect(verdictOf([owned("Ann"), after])).toMatch(/^Not sure yet/);
  });

  it("does not come back with Undo once another bank has been confirmed", () => {
    const list = [at("Elm"), at("Yew")];
    const rest = removing("Elm")(list);
    expect(verdictOf(undoing(list, rest)(rest))).toMatch(/^Yes/);
    expect(verdictOf(undoing(list, rest)([...rest, at("Elm Direct")]))).toMatch(/^Not sure yet/);
  });
});

// 400,000 × 1.04^(19/365) − 250,000
it.each(["Ann", '"Lee, Ann"', '"Al Lee, Jr."'])(
  "counts no cover for the co-owner of a joint row that names only %s",
  async (owner) => {
    const list = await sheet("Ownership,Owner", `400000,Joint,${owner}`);
    expect(verdictOf(list)).toMatch(/^Not sure yet.*\$150,817\.48/);
  },
);

it("counts none where the one name says that it is joint", async () => {
  const file = "Bank,APY,Opened,Matures,Amount,Owner\nElm,4,12/1/2026,1/1/2028,400000,Ann (joint)";
  const [table] = await openFile(strToU8(file));
  const { id } = readTables([table], TODAY).questions[0].find(({ field }) => field === "ownership");
  const { holdings } = readTables([{ ...table, answers: { [id]: "joint" } }], TODAY);
  expect(holdings).toMatchObject([{ ownership: "joint" }]);
  expect(verdictOf(holdings)).toMatch(/^Not sure yet.*\$150,817\.48/);
});

it("asks about a confirmed joint CD again when its row gets a note", async () => {
  const rows = (note) => sheet("Type,Note", `400000,Joint,${note}`);
  const list = confirmed(await rows(""), { owners: "Ann, Bob" });
  expect(verdictOf(taking(await rows(""), list))).toMatch(/^Yes/);
  const noted = taking(await rows("Bob passed away"), list);
  expect(verdictOf(noted)).toMatch(/^Not sure yet/);
  expect(verdictOf(taking(await rows("Bob passed away"), confirmed(noted)))).toMatch(/^Yes/);
});

it.each([
  [["300000,POD,2", "300000,POD,2"], true],
  [["600000,POD,2"], false],
])("says of the trusts %j that they are taken to name the same people: %s", async (rows, says) => {
  const verdict = verdictOf(confirmed(await sheet("Type,Beneficiaries", ...rows)));
  expect(verdict).toMatch(/^No/);
  expect(verdict.includes("to name the same people")).toBe(says);
});

// From December 25 it is 188 days to July 1, and 207 to July 20.
it("takes an undated balance that is a little behind for the last statement's", async () => {
  const [grown, day] = [(days) => 245000 * 1.04 ** (days / 365), "2027-07-20"];
  const file = (balance) => `Bank,Balance,APY,Due\nElm,${balance.toFixed(2)},4,3/1/2028`;
  const list = await read(file(245000), "2026-12-25");
  const offered = async (balance) => {
    const [change] = reconcile(await read(file(balance), day), list, "file");
    return dated(change, redatingIn(change, day));
  };
  const { change, asked } = await offered(grown(188));
  expect(asked).toMatchObject([{ text: "7/1/2027" }]);
  expect(Number(positionOn([change.after], day).value)).toBeCloseTo(grown(207), 1);
  expect((await offered(grown(207))).asked).toEqual([]);
});

// From June 10 it is 54 days to August 3, 112 to September 30, 183 to December 10 and 198 to December 25.
it.each([
  ["a quarter's statement", 112, 0, ["9/30/2026"]],
  ["a statement's, after money was added", 183, 6000, ["12/10/2026", "8/3/2026"]],
  ["a statement's, after money was taken out", 183, -3000, ["12/10/2026", "8/3/2026"]],
  ["a little ahead of the list", 183, 700, ["12/10/2026"]],
])("waits for the day of an undated balance that is %s", async (_, held, moved, answers) => {
  const [grown, day] = [(amount, days) => amount * 1.045 ** (days / 365), "2026-12-25"];
  const after = (days) => grown(245000, days) + grown(moved, days - 54);
  const file = (balance) => `Bank,Balance,APY,Due\nElm,${balance.toFixed(2)},4.5,3/10/2028`;
  const list = await read(file(245000), "2026-06-10");
  const [change] = reconcile(await read(file(after(held)), day), list, "file");
  const [first] = dated(change, redatingIn(change, day)).asked;
  expect(first.trade.field.label).toBe("On which day was that its balance?");
  expect(first.fault).toBeDefined();
  const told = dated(change, redatingIn(change, day), ...answers);
  expect(told.asked.map(({ text }) => text)).toEqual(answers);
  expect(Number(positionOn([told.change.after], day).value)).toBeCloseTo(after(198), 1);
});

describe("a sheet whose deposit is raised, where the list has a sum", () => {
  async function changeTo(amount) {
    const [row] = await sheet("Note", "50000,");
    const list = [{ ...row, added: "10000.00:2026-12-10" }];
    return reconcile(await sheet("Note", `${amount},`), list, "file")[0];
  }

  it("is no change if it is raised by that sum", async () => {
    expect(await changeTo(60000)).toMatchObject({ kind: "same", after: { deposit: "50000.00" } });
  });

  it("names that sum if it is raised by another", async () => {
    expect(detailWords(await changeTo(65000), TODAY)).toBe(
      "Deposit from $50,000 to $65,000. The $10,000 added on Dec 10, 2026 in your list counts besides",
    );
  });
});
