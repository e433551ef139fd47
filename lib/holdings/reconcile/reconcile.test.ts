import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { incomeByMonth, taxableByYear } from "../../cd/portfolio/totals";
import { finish } from "../../cd/search";
import { detailWords, olderFileWords, samenessWords } from "./change-words";
import { holdingsCsv } from "../csv";
import { inTurn } from "../edits";
import { forEditing } from "../entering";
import { editFor } from "../saving";
import { waysToSave } from "../ways-to-save";
import { searchPositions } from "../held";
import { openFile, readHoldings, readTables } from "../import/read";
import { applying, mayCountTwice, reconcile } from "./reconcile";
import { dated, tradeIn } from "./trade";
import { redatingIn } from "./typed-over";
import { versionOf } from "../versions";

const tradeOf = (change) => tradeIn(change, "2027-01-19");
const read = async (file, day = "2026-12-19") => (await readHoldings(strToU8(file), day)).holdings;
const kindsOf = (changes) => changes.map(({ kind }) => kind);
const accepting = (changes, list, day = "2027-01-19") =>
  inTurn(changes.map((change) => applying(change, change.isAdvised, day)))(list);
const depositsIn = (list) =>
  list.filter(({ closed }) => !closed).map(({ deposit }) => Number(deposit));

const taxIn = (list, day = "2027-01-19") =>
  Object.fromEntries(
    taxableByYear(finish(searchPositions(list, day)), day).map(({ year, interest }) => [
      year,
      Number(interest),
    ]),
  );

describe("a broker's file, a month later", () => {
  const positions = (...rows) =>
    ["Account number,Symbol,Description,Quantity,Last price", ...rows].join("\n");
  const larch = (face, account = "X1", price = 100) =>
    `${account},A,LARCH BK CD 4.3% 11/20/2027,${face},${price}`;
  const TERN = "X1,B,TERN BK CD 3.9% 01/05/2027,5000,100";
  const ALDER = "X1,C,ALDER BK CD 4% 06/01/2028,7000,100";
  const AT_A_BANK = {
    id: "own",
    bank: "Elm",
    deposit: "1000.00",
    percent: "4",
    kind: "apy",
    opened: "2026-01-01",
    matures: "2028-01-01",
  };

  it.each([
    "Date downloaded Dec-11-2026 7:04 p.m ET",
    '"Positions for account Savings ...000 as of 08:23 PM ET, 2026/12/11"',
    '"Positions as of 08:23 PM ET, 12/11/2026"',
    "Generated at Dec 11 2026 11:42 AM ET",
  ])("takes its day from %s", async (line) => {
    expect(await read(positions(TERN, line))).toMatchObject([
      { listed: "2026-12-11", asOf: "2026-12-11" },
    ]);
  });

  // At 4.3%: $20,000 for the 181 days to May 20, and $30,000 for the 184 to November 20. At 4%: $7,000 for the 183 to December 1.
  it("counts a coupon for tax on the amount that was held when it was paid", async () => {
    const list = await read(positions(larch(20000)), "2026-06-15");
    const later = await read(positions(larch(30000), ALDER), "2026-07-15");
    const after = accepting(reconcile(later, list, "file"), list, "2026-07-15");
    expect(taxIn(after, "2026-07-15")[2026]).toBeCloseTo(426.47 + 650.3 + 140.38, 2);
    expect(await read(holdingsCsv(after))).toEqual(after);
  });

  const resizing = async (from, to, [first, second]) =>
    reconcile(
      await read(positions(larch(to)), second),
      await read(positions(larch(from)), first),
      "file",
    )[0];

  // At 4.3%: $30,000 for the 181 days to May 20, $20,000 for the 184 to November 20, and $10,000 from May 20 to the sale.
  it.each([
    ["7/15/2026", 639.7 + 433.53 + 65.97],
    ["6/20", 639.7 + 433.53 + 36.52],
  ])("counts what a part that was sold on %s had accrued", async (typed, interest) => {
    const { field, on } = tradeOf(await resizing(30000, 20000, ["2026-06-15", "2026-07-15"]));
    expect(field.label).toBe("When did you sell a part?");
    expect(taxIn([on(field.read(typed))], "2026-07-15")[2026]).toBeCloseTo(interest, 2);
    expect(() => field.read("6/14/2026")).toThrow("from 6/15/2026 to 7/15/2026");
  });

  it("asks when more was bought only if a payment fell between the files", async () => {
    expect(tradeOf(await resizing(20000, 30000, ["2026-06-15", "2026-07-15"]))).toBeUndefined();
    const { field, on } = tradeOf(await resizing(20000, 30000, ["2026-05-01", "2026-06-01"]));
    expect(field.label).toBe("When did you buy more?");
    expect(taxIn([on("2026-05-19")], "2026-06-01")[2026]).toBeCloseTo(639.7 + 650.3, 2);
    expect(taxIn([on("2026-05-21")], "2026-06-01")[2026]).toBeCloseTo(426.47 + 650.3, 2);
  });

  it("asks when a new one was bought, if it has paid since the last file", async () => {
    const list = await read(positions(larch(20000)), "2026-05-25");
    const later = await read(positions(larch(20000), ALDER), "2026-06-15");
    const { field, on } = tradeOf(reconcile(later, list, "file")[1]);
    expect(field.label).toBe("When did you buy it?");
    // $7,000 at 4% for the 182 days to June 1, and the 183 after.
    expect(taxIn([on("2026-05-28")], "2026-06-15")[2026]).toBeCloseTo(139.62 + 140.38, 2);
    expect(taxIn([on("2026-06-02")], "2026-06-15")[2026]).toBe(140.38);
  });

  describe("with two CDs gone, of which one was due before its day", () => {
    const gone = async () => {
      const list = await read(positions(larch(20000), TERN, ALDER), "2026-12-01");
      const file = readTables(await openFile(strToU8(positions(ALDER))), "2027-01-19");
      return reconcile(file.holdings, list, "file", file).slice(1);
    };
    const taxAfter = (change, typed) =>
      taxIn(accepting([dated(change, tradeOf(change), typed).change], [change.before]));

    it("asks when the first was sold", async () => {
      const [sold] = await gone();
      expect(tradeOf(sold).field.label).toBe("When was it sold or called?");
      // Two payments, and 30 days at 4.3%.
      expect(taxAfter(sold, "12/20")).toEqual({ 2026: 930.68 });
    });

    // $5,000 at 3.9%: $195.00 in 2026's two payments, then the 184 days to maturity or the 168 to a sale.
    it("asks when the second ended, since a sale may fall in another tax year", async () => {
      const [, due] = await gone();
      expect(dated(due, tradeOf(due)).asked[0]).toMatchObject({
        text: "1/5/2027",
        trade: { field: { label: "When did it end?" } },
      });
      expect(taxAfter(due)).toEqual({ 2026: 195, 2027: 98.3 });
      expect(taxAfter(due, "12/20")).toEqual({ 2026: 284.75 });
      expect(dated(due, tradeOf(due), "1/6/2027").asked[0].fault).toContain(
        "from 12/1/2026 to 1/5/2027",
      );
    });
  });

  // $20,000 at 4.3%: May's payment and the 148 days to the sale, and then only November's of 2027.
  it("keeps the sale of one that is bought back, and does not add it twice", async () => {
    const file = positions(larch(20000));
    const sold = [{ ...(await read(file, "2026-10-01"))[0], closed: "2026-10-15" }];
    const list = await taking(file, sold, "2027-06-10");
    expect(taxIn(list, "2027-06-10")).toEqual({ 2026: 775.18, 2027: 433.53 });
    expect(depositsIn(await taking(file, list, "2027-07-10"))).toEqual([20000]);
  });

  it.each([
    [{}, 860],
    [{ deposit: "30000.00", sizes: "20000.00:2027-01-05" }, 860],
  ])(
    "keeps last year's payments when the balance is dated anew with %o",
    async (typed, interest) => {
      const list = await read(positions(larch(20000)));
      const edit = editFor(
        { ...list[0], asOf: "2027-01-10", ...typed },
        forEditing(list[0]),
        "2027-01-19",
      );
      expect(taxIn(edit(list))[2026]).toBe(interest);
    },
  );

  // At 4.3%: $10,000 for the 183 days to the sale, and $10,000 for the year.
  it("asks what an edited face value means, and cuts no payment at maturity", async () => {
    const list = await read(positions("X1,A,LARCH BK CD 4.3% 06/15/2027 DTD 06/15/2026,20000,100"));
    const [typed, entering] = [{ ...list[0], deposit: "10000.00" }, forEditing(list[0])];
    const { edit } = waysToSave(typed, entering, "2026-12-15").ways["Save: it changed today"]();
    expect(taxIn(edit(list))).toEqual({ 2026: 215.59, 2027: 430 });
  });

  it("gives a payment on the day of a change to the old amount, as income too", async () => {
    const { after } = await resizing(20000, 30000, ["2026-05-01", "2026-05-20"]);
    const [may] = incomeByMonth(finish(searchPositions([after], "2026-05-20")), "2026-05-20");
    expect(Number(may.paidOut)).toBe(426.47);
  });

  // $20,000 at 4.3% paid $860.00 in 2026.
  it("keeps last year's interest through a second file of one day, and through an edit", async () => {
    const issued = (face) =>
      positions(larch(face).replace("11/20/2027", "DUE 11/20/27 DTD 11/20/25"));
    let list = await read(issued(20000));
    for (const face of [30000, 35000])
      list = accepting(reconcile(await read(issued(face), "2027-01-19"), list, "file"), list);
    expect([depositsIn(list), taxIn(list)[2026]]).toEqual([[35000], 860]);

    list = await read(positions(larch(20000)));
    for (const [deposit, day] of [
      ["31000.00", "2027-01-19"],
      ["32000.00", "2027-01-19"],
      ["33000.00", "2027-01-20"],
    ]) {
      list = editFor({ ...list[0], deposit, asOf: day }, forEditing(list[0]), day)(list);
      expect(taxIn(list, day)[2026]).toBe(860);
    }
  });

  async function taking(file, list, day = "2027-01-19") {
    const { holdings, listing } = readTables(await openFile(strToU8(file)), day);
    return accepting(reconcile(holdings, list, "file", { listing }), list, day);
  }

  it("closes an account's last CD, on the file's day, and does not double one that moved", async () => {
    const list = await read(positions(larch(20000, "X2"), ALDER));
    const emptied = ["X2,M,MONEY MARKET,20000,1", ALDER, "Date downloaded Dec-31-2026"];
    expect(await taking(positions(...emptied), list)).toMatchObject([
      { closed: "2026-12-31" },
      { deposit: "7000.00" },
    ]);
    const moved = await taking(positions(larch(20000, "X3"), ...emptied), list);
    expect(moved).toMatchObject([
      { account: "account …X3", id: list[0].id },
      { deposit: "7000.00" },
    ]);
    expect(taxIn(moved)).toEqual(taxIn(list));
  });

  it("knows an older file with no date by a CD that has matured since", async () => {
    const older = positions(larch(20000), TERN);
    const list = await taking(positions(larch(30000), ALDER), await read(older));
    expect(await taking(older, list)).toEqual(list);
  });

  it("says so when a file is older than the last, and then advises nothing", async () => {
    const list = await read(positions(larch(30000), ALDER, "Date downloaded Dec-18-2026"));
    const older = await read(positions(larch(20000), TERN, "Date downloaded Nov-18-2026"));
    const changes = reconcile(older, list, "file");
    expect(olderFileWords(changes)).toMatch(/older than the one of Dec 18, 2026/);
    expect(accepting(changes, list)).toEqual(list);
    expect(olderFileWords(reconcile(list, older, "file"))).toBeUndefined();
  });

  it("says that a missing CD may be at another broker, if the file has none of its account's", async () => {
    const list = await read(positions(larch(20000), TERN));
    const wordsOfGone = async (row) =>
      detailWords(reconcile(await read(positions(row)), list, "file").at(-1), "2026-12-19");
    expect(await wordsOfGone(ALDER)).toContain("another broker’s");
    expect(await wordsOfGone(larch(20000))).not.toContain("another broker’s");
  });

  it("grows a position, adds a new one, closes one that matured, and leaves a bank's CD alone", async () => {
    const list = [...(await read(positions(larch(20000), TERN))), AT_A_BANK];
    const changes = reconcile(
      await read(positions(larch(30000), ALDER), "2027-01-19"),
      list,
      "file",
    );
    expect(kindsOf(changes)).toEqual(["changed", "new", "gone"]);
    const after = accepting(changes, list);
    expect([depositsIn(after), after[1].closed]).toEqual([[30000, 1000, 7000], "2027-01-05"]);
  });

  it("knows a CD that the saver had typed, unless told that it is another", async () => {
    const typed = {
      id: "t",
      bank: "Larch Bank",
      deposit: "20000.00",
      percent: "4.3",
      kind: "apy",
      matures: "2027-11-20",
    };
    const rows = await read(positions(larch(20000).replace("BK", "BK SALT LAKE CITY UT")));
    expect(kindsOf(reconcile(rows, [typed], "file"))).toEqual(["changed"]);
    expect(kindsOf(reconcile(rows, [typed], "file", { apart: rows }))).toEqual(["new"]);
    expect(kindsOf(reconcile(rows, [{ ...typed, bank: "Elm Bank" }], "file"))).toEqual(["new"]);
  });

  it("takes another sum under another's name for another CD", async () => {
    const of = (owner, amount) =>
      read(`Bank,Owner,Amount,APY,Due\nElm,${owner},${amount},4,3/15/2027`);
    const list = await of("Ann", 200000);
    expect(kindsOf(reconcile(await of("Bob", 100000), list, "file"))).toEqual(["new", "gone"]);
    expect(kindsOf(reconcile(await of("Ann", 100000), list, "file"))).toEqual(["changed"]);
  });

  it("leaves closed what the saver closed, and closes what the sheet has", async () => {
    const rows = await read("Bank,Amount,APY,Due\nElm,8000,4,3/15/2027");
    const cashed = [{ ...rows[0], closed: "2026-12-01" }];
    expect(accepting(reconcile(rows, cashed, "file"), cashed)).toEqual(cashed);
    const untaken = [{ bank: "Elm", matures: "2027-03-15", closed: "2026-12-19" }];
    const others = await read("Bank,Amount,APY,Due\nYew,900,4,3/15/2028");
    expect(depositsIn(accepting(reconcile(others, rows, "file", { untaken }), rows))).toEqual([
      900,
    ]);
  });

  it.each([
    ["percent", "Elm,8000,4.15,3/15/2027", "2026-12-19", ["changed"]],
    ["maturity", "Elm,8000,4,3/25/2027", "2026-12-19", ["changed"]],
    // 85 days at 4% make 8,073.40.
    ["maturity and a later balance", "Elm,8073,4,3/25/2027", "2027-03-14", ["changed"]],
    ["percent and a later balance", "Elm,8073,4.1,3/15/2027", "2027-03-14", ["changed"]],
    ["maturity and other money", "Elm,19000,4,3/25/2027", "2027-03-14", ["new", "gone"]],
    ["bank and a later balance", "Yew,8073,4,3/15/2027", "2027-03-14", ["changed"]],
    ["maturity, once it has renewed", "Elm,8000,4,3/15/2028", "2027-04-01", ["new", "gone"]],
  ])("knows a sheet's row with another %s", async (_, row, day, kinds) => {
    const list = await read("Bank,Amount,APY,Due\nElm,8000,4,3/15/2027");
    expect(
      kindsOf(reconcile(await read(`Bank,Amount,APY,Due\n${row}`, day), list, "file")),
    ).toEqual(kinds);
  });

  it.each([
    ["maturity", "Elm,Al,,8000,4,3/15/2028", true],
    ["owner", "Elm,Jo,,8000,4,3/15/2027", true],
    ["ownership", "Elm,Al,IRA,8000,4,3/15/2027", true],
    ["bank", "Elm Internet Bank,Al,,8000,4,3/15/2027", true],
    ["spelling", "Elm Bank,Al,,8000,4,3/15/2027", false],
    ["owner, who is not named,", "Elm,,,8000,4,3/15/2027", true],
    ["amount", "Elm,Al,,3000,4,3/15/2027", true],
    ["balance", "Elm,Al,,8027,4,3/15/2027", false],
  ])("asks whether a row with another %s is the same CD: %s, %s", async (_, row, mayBeAnother) => {
    const sheet = (line, day) => read(`Bank,Owner,Ownership,Balance,APY,Due\n${line}`, day);
    const list = await sheet("Elm,Al,,8000,4,3/15/2027");
    expect(reconcile(await sheet(row, "2027-01-19"), list, "file")).toMatchObject([
      { kind: "changed", mayBeAnother },
    ]);
  });

  it.each([
    ["Larch by Alder,8330", [8330]],
    ["Larch,50000", [8000, 50000]],
    ["Yew,8330", [8000, 8330]],
  ])("closes a typed CD only for its own renewal: %s", async (row, deposits) => {
    const list = [
      {
        id: "typed",
        bank: "Larch",
        deposit: "8000.00",
        percent: "4",
        kind: "apy",
        opened: "2026-01-05",
        matures: "2027-01-05",
      },
    ];
    const rows = await read(`Bank,Balance,APY,Due\n${row},3.5,1/5/2028`, "2027-01-19");
    expect(depositsIn(accepting(reconcile(rows, list, "file"), list))).toEqual(deposits);
  });

  it("gives a row to its owner's CD, of two that are alike", async () => {
    const sheet = (rows, day) => read(`Bank,Owner,Balance,APY,Due\n${rows}`, day);
    const list = await sheet("Elm,Jo,8027,4,3/15/2028\nElm,Al,8000,4,3/15/2028");
    const [change] = reconcile(await sheet("Elm,Al,8027,4,3/15/2028", "2027-01-19"), list, "file");
    expect(change).toMatchObject({ before: { owners: "Al" }, fields: ["deposit"] });
  });

  it.each([
    ["Elm,Al,,8330", [false, true]],
    ["Elm,Al,,13330", [false, false]],
    ["Elm,Jo,,8330", [false, false]],
    ["Elm,Al,IRA,8330", [false, false]],
  ])("ticks one of two matured CDs at most for the renewal %s", async (row, ticks) => {
    const list = await read(
      "Bank,Owner,Deposit,APY,Opened,Due\nElm,Al,8000,4,1/8/2026,1/8/2027\nElm,Al,8000,4,1/5/2026,1/5/2027",
    );
    const rows = await read(
      `Bank,Owner,Ownership,Balance,APY,Due\n${row},3.5,1/5/2028`,
      "2027-01-19",
    );
    expect(
      reconcile(rows, list, "file")
        .slice(1)
        .map(({ isAdvised }) => isAdvised),
    ).toEqual(ticks);
  });

  it.each([
    ["renewed with more money", "Elm,13330,3.5,1/5/2028", "2027-01-19", true],
    ["moved to another bank", "Yew,8320,3.5,1/5/2028", "2027-01-19", true],
    ["renewed with its own money, and is ticked", "Elm,8330,3.5,1/5/2028", "2027-01-19", false],
    ["is not due yet", "Yew,8320,3.5,1/5/2028", "2026-12-29", false],
  ])("asks whether a CD is still held that %s: %s, %s, %s", async (_, row, day, isAsked) => {
    const list = await read("Bank,Deposit,APY,Opened,Due\nElm,8000,4,1/5/2026,1/5/2027");
    const changes = reconcile(await read(`Bank,Balance,APY,Due\n${row}`, day), list, "file");
    const accepted = changes.filter(({ isAdvised }) => isAdvised);
    expect(changes.map((change) => mayCountTwice(change, accepted, day))).toEqual([false, isAsked]);
    expect(mayCountTwice(changes[1], [], day)).toBe(false);
  });

  it("knows a later balance under a bank's longer name", async () => {
    const [typed] = await read("Bank,Deposit,APY,Opened,Due\nLarch,8000,4,3/15/2026,3/15/2027");
    const rows = await read("Bank,Balance,APY,Due\nLarch by Alder,8240,4,3/15/2027");
    const list = [{ ...typed, imported: undefined }];
    expect(depositsIn(accepting(reconcile(rows, list, "file"), list))).toEqual([8240]);
  });

  it("closes a CD whose renewal is in a sheet with no opening dates", async () => {
    const list = await read("Bank,Balance,APY,Due\nElm,8000,4,3/15/2027");
    const rows = await read("Bank,Balance,APY,Due\nElm,8090,4,3/15/2028", "2027-04-01");
    expect(depositsIn(accepting(reconcile(rows, list, "file"), list, "2027-04-01"))).toEqual([
      8090,
    ]);
  });

  it("knows a row whose bank was renamed, and keeps the saver's edit to it", async () => {
    const sheet = (...rows) =>
      read(
        ["Bank,Amount,APY,Opened,Due", ...rows.map((row) => `${row},4,3/15/2026,3/15/2027`)].join(
          "\n",
        ),
      );
    const [typo, other] = await sheet("Larhc,8000", "Yew,900");
    const list = [{ ...typo, deposit: "8200.00", insuredAt: "Larhc" }, other];
    for (const bank of ["Larch", "Elm"]) {
      const after = accepting(
        reconcile(await sheet(`${bank},8000`, "Yew,900"), list, "file"),
        list,
      );
      expect(after.map((each) => [each.bank, each.deposit, each.insuredAt])).toEqual([
        [bank, "8200.00", undefined],
        ["Yew", "900.00", undefined],
      ]);
    }
    expect(kindsOf(reconcile(await sheet("Elm,8000"), [typo], "file"))).toEqual(["new", "gone"]);
    const [same] = reconcile(await sheet("Larhc,8000"), list, "file");
    expect(detailWords(same, "2026-12-19")).toContain(
      "Your own changes stand. The file has Larhc: $8,000",
    );
  });

  it("counts from the opening, once the sheet gives it", async () => {
    const list = await read("Bank,Amount,APY,Due\nElm,8000,4,3/15/2027");
    const opening = await read("Bank,Amount,APY,Due,Opened\nElm,8000,4,3/15/2027,3/15/2025");
    const [{ opened, asOf }] = accepting(reconcile(opening, list, "file"), list);
    expect([opened, asOf]).toEqual(["2025-03-15", undefined]);
  });

  it("closes nothing for a file that shares only an account's last digits", async () => {
    const list = await read(positions(larch(20000)));
    expect(
      depositsIn(accepting(reconcile(await read(positions(ALDER)), list, "file"), list)),
    ).toEqual([20000, 7000]);
  });

  it("counts a closed row's interest to its very day, and knows the row again", async () => {
    const rows = await read(
      "Bank,Amount,APY,Opened,Due,Closed\nElm,25000,4,3/1/2026,3/1/2028,9/28/2026",
    );
    // 25,000 × (1.04^(211/365) − 1)
    expect(taxIn(rows)).toEqual({ 2026: 573.29 });
    expect(kindsOf(reconcile(rows, rows, "file"))).toEqual(["same"]);
  });

  it("keeps the saver's edits and the balance's date, and takes the new price", async () => {
    const list = (await read(positions(larch(20000)))).map((each) => ({
      ...each,
      bank: "Larch",
      payout: "monthly",
    }));
    const changes = reconcile(
      await read(positions(larch(20000, "X1", 99)), "2027-01-19"),
      list,
      "file",
    );
    expect(kindsOf(changes)).toEqual(["same"]);
    expect(accepting(changes, list)).toEqual([{ ...list[0], listed: "2027-01-19", price: "99" }]);

    const grown = reconcile(await read(positions(larch(30000))), list, "file");
    expect(accepting(grown, list)).toMatchObject([
      { bank: "Larch", payout: "monthly", deposit: "30000.00" },
    ]);
  });

  it("keeps last year's interest on a position that grew, and on one that was sold", async () => {
    const list = await read(positions(larch(20000), ALDER));
    const after = accepting(
      reconcile(await read(positions(larch(30000)), "2027-01-19"), list, "file"),
      list,
    );
    // 4.3% of 20,000 and 4% of 7,000, and then 4.3% of 30,000 with 49 days of 4% on 7,000.
    expect([depositsIn(after), taxIn(after)]).toEqual([
      [30000],
      { 2026: 860 + 280, 2027: 1327.59 },
    ]);
    expect(taxIn(await read(holdingsCsv(after)))).toEqual(taxIn(after));

    const back = reconcile(await read(positions(larch(30000), ALDER), "2027-02-01"), after, "file");
    expect(depositsIn(accepting(back, after))).toEqual([30000, 7000]);
  });

  it("follows a position that shrinks back", async () => {
    let list = [];
    for (const face of [20000, 30000, 20000])
      list = accepting(reconcile(await read(positions(larch(face))), list, "file"), list);
    expect(depositsIn(list)).toEqual([20000]);
  });

  it("adds the same CD in a second account", async () => {
    const list = await read(positions(larch(20000)));
    const changes = reconcile(
      await read(positions(larch(20000), larch(20000, "X2"))),
      list,
      "file",
    );
    expect(kindsOf(changes)).toEqual(["same", "new"]);
    expect(new Set(accepting(changes, list).map(({ id }) => id)).size).toBe(2);
  });
});

describe("a saver's sheet, later", () => {
  const again = async (heading, first, second, day) => {
    const list = await read(`${heading}\n${first}`);
    return accepting(reconcile(await read(`${heading}\n${second}`, day), list, "file"), list, day);
  };

  it("keeps the year's interest when a balance is brought up to date", async () => {
    const row = (balance) => `Elm,${balance},4,3/15/2028`;
    // 100,000 × 1.04^(182/365)
    const list = await again(
      "Bank,Current balance,APY,Due",
      row(100000),
      row(101974.91),
      "2027-06-19",
    );
    // 100,000 × (1.04^(361/365) − 1), to the credit of December 15
    expect(taxIn(list)[2027]).toBeCloseTo(3955.31, 1);
  });

  it("asks when one that has left the sheet was closed", async () => {
    const sheet = (row) => read(`Bank,Amount,APY,Opened,Due\n${row},4,3/1/2026,3/1/2028`);
    const list = await sheet("Elm,25000");
    const [, gone] = reconcile(await sheet("Yew,900"), list, "file");
    const { change } = dated(gone, tradeOf(gone), "9/28/2026");
    expect(tradeOf(gone).field.label).toBe("When did you close it?");
    // 25,000 × (1.04^(211/365) − 1)
    expect(taxIn(applying(change, true, "2027-01-19")(list))).toEqual({ 2026: 573.29 });
  });

  it.each([
    ["a longer name", "Elm Bank,10000,4,3/15/2026,3/15/2027", 10000],
    ["a renewal", "Elm,10400,3.5,3/15/2027,3/15/2028", 10400],
  ])("counts a CD once after %s", async (_, row, deposit) => {
    const list = await again(
      "Bank,Amount,APY,Opened,Due",
      "Elm,10000,4,3/15/2026,3/15/2027",
      row,
      "2027-03-25",
    );
    expect(depositsIn(list)).toEqual([deposit]);
  });
});

describe("a copy of the list", () => {
  const CD = {
    id: "a",
    bank: "Larch",
    deposit: "10000.00",
    percent: "4",
    kind: "apy",
    opened: "2026-01-02",
    matures: "2027-01-02",
  };
  const [heading, row] = holdingsCsv([CD]).split("\r\n");
  const typedOver = (rows, list) =>
    reconcile(rows, list, "copy", { madeFrom: list.map(versionOf) });
  const merged = async (...rows) =>
    accepting(typedOver(await read([heading, ...rows].join("\n")), [CD]), [CD]);

  it("brings an edit made in the CSV", async () => {
    expect(await merged(row.replace("10000.00", "12000"))).toEqual([
      { ...CD, deposit: "12000.00" },
    ]);
  });

  it("asks since when an amount that was typed over has been true", async () => {
    const today = "2027-12-20";
    const list = await read("Bank,Balance,APY,Due\nElm,100000,4,6/30/2028", "2026-12-20");
    const edited = await read(holdingsCsv(list).replace("100000.00", "104000"), today);
    const [change] = typedOver(edited, list);
    const trade = redatingIn(change, today);
    expect(dated(change, trade).asked[0].fault).toBeDefined();
    const worth = trade.field.picks.map(({ value, label }) => {
      const after = accepting([dated(change, trade, value).change], list, today);
      return [label, finish(searchPositions(after, today))[0].value.toFixed(2)];
    });
    expect(worth).toEqual([
      ["Today", "104000.00"],
      ["From the start", "108160.00"],
    ]);
  });

  it("says that a deleted row takes its interest with it", () => {
    const [gone] = reconcile([], [CD], "copy");
    expect(detailWords(gone, "2026-12-20")).toContain("removed with all its interest");
  });

  it("makes a new CD of a copied row, above or below the old", async () => {
    const copied = row.replace("10000.00", "700");
    for (const rows of [
      [row, copied],
      [copied, row],
    ])
      expect(depositsIn(await merged(...rows))).toEqual([10000, 700]);
  });

  it("confirms nothing for a row that is given another bank", async () => {
    const list = [{ ...CD, insuredAt: "Larch" }];
    const [, confirmed] = holdingsCsv(list).split("\r\n");
    const moved = confirmed.replace("Larch", "Tern");
    for (const [rows, insurers] of [
      [
        [confirmed, moved],
        ["Larch", undefined],
      ],
      [[moved], [undefined]],
    ]) {
      const changes = typedOver(await read([heading, ...rows].join("\n")), list);
      expect(accepting(changes, list).map(({ insuredAt }) => insuredAt)).toEqual(insurers);
    }
  });

  it("counts a renewal once, whichever side has it", () => {
    const renewed = [
      { ...CD, closed: CD.matures },
      { ...CD, id: "b", deposit: "10400.00", opened: CD.matures, matures: "2028-01-02" },
    ];
    for (const [link, list] of [
      [renewed, [CD]],
      [[CD], renewed],
      [renewed, renewed],
    ])
      expect(depositsIn(accepting(reconcile(link, list, "copy"), list))).toEqual([10400]);
  });
});

it("takes the edited original for the changed CD, though its copy stands above it", async () => {
  const cd = {
    id: "a",
    bank: "Elm",
    deposit: "1000.00",
    percent: "4",
    kind: "apy",
    opened: "2026-01-01",
    matures: "2028-01-01",
  };
  const rows = [
    { ...cd, bank: "Yew", deposit: "7000.00" },
    { ...cd, percent: "4.1" },
  ];
  expect(reconcile(await read(holdingsCsv(rows)), [cd], "copy")).toMatchObject([
    { kind: "new", after: { bank: "Yew" } },
    { kind: "changed", fields: ["percent"] },
  ]);
});

it("takes from a changed row only the cell that changed, and keeps the saver's correction", async () => {
  const sheet = (note) =>
    `Bank,Deposit,APY,Opened,Matures,Note\nElm,150000,4,1/1/2026,1/1/2028,${note}`;
  const list = [{ ...(await read(sheet("")))[0], deposit: "155000.00" }];
  const changes = reconcile(await read(sheet("roof")), list, "file");
  expect(accepting(changes, list)).toMatchObject([{ deposit: "155000.00", note: "roof" }]);
});

it("knows a CD by its dates when the saver has corrected its amount and the sheet its percent", async () => {
  const sheet = (apy) => `Bank,Deposit,APY,Opened,Matures\nElm,150000,${apy},1/1/2026,1/1/2028`;
  const list = [{ ...(await read(sheet(4)))[0], deposit: "155000.00" }];
  expect(accepting(reconcile(await read(sheet(4.2)), list, "file"), list)).toMatchObject([
    { deposit: "155000.00", percent: "4.2" },
  ]);
});

it.each([
  "52049.87,3.5,12/21/2026,12/21/2027",
  "50000,3.55,12/22/2026,12/22/2027",
  "52000,3.6,12/21/2026,2/21/2028",
  "75000,3.6,1/5/2027,1/5/2028",
])("asks whether the row %s is the renewal that was entered by hand", async (row) => {
  const sheet = (line) => read(`Bank,Deposit,APY,Opened,Due\nLarch by Elm,${line}`, "2027-01-10");
  const [cd] = await sheet("52050,3.5,12/20/2026,12/20/2027");
  const list = [{ ...cd, id: "typed", bank: "Larch", imported: undefined }];
  const changes = reconcile(await sheet(row), list, "file");
  expect(changes).toMatchObject([{ kind: "changed", mayBeAnother: true }]);
  expect(depositsIn(accepting(changes, list))).toEqual([parseFloat(row)]);
  const other = await sheet("20000,3.6,12/21/2026,12/21/2027");
  expect(kindsOf(reconcile(other, list, "file"))).toEqual(["new"]);
});

it.each(["Individual", "Joint WROS"])(
  "asks whether a position has moved to a new %s account, where the file lacks its old one",
  async (name) => {
    const file = (account) =>
      read(
        `Account number,Account name,Symbol,Description,Quantity\n${account},A,LARCH BK CD 4% 03/15/2028,20000`,
      );
    const [list, rows] = [await file("Z1234,Individual"), await file(`Z9999,${name}`)];
    const changes = reconcile(rows, list, "file");
    expect(changes).toMatchObject([{ kind: "changed", mayBeAnother: true }]);
    expect(samenessWords(changes[0].fields)).toMatchObject({
      yes: "Yes, it moved",
      no: "No, I hold it in both",
    });
    expect(accepting(changes, list)).toMatchObject([{ account: "account …9999" }]);
    const both = accepting(reconcile(rows, list, "file", { apart: rows }), list);
    expect(depositsIn(both)).toEqual([20000, 20000]);
    expect(kindsOf(reconcile(rows, both, "file"))).toEqual(["same"]);
  },
);

it("taxes the interest since the first balance, where a later one corrects IRA to Individual", async () => {
  const sheet = (row, day) => read(`Bank,Type,Balance,APY,Matures\nAlly,${row},4%,3/16/2028`, day);
  const list = await sheet("IRA,100000", "2026-06-01");
  const changes = reconcile(await sheet("Individual,102238.23", "2026-12-24"), list, "file");
  // Credited on the 16th: 100,000 × (1.04^(198/365) − 1)
  expect(taxIn(accepting(changes, list))[2026]).toBeCloseTo(2150.38, 1);
});

it("follows a position that grew as it changed accounts, and names the one left behind", async () => {
  const file = (...rows) =>
    read(["Account number,Symbol,Description,Quantity", ...rows].join("\n"));
  const larch = "A,LARCH BK CD 4% 03/15/2028";
  const list = await file(`Z1234,${larch},20000`, "Z1234,B,TERN BK CD 4% 05/15/2028,5000");
  const changes = reconcile(await file(`Z9999,${larch},30000`), list, "file");
  expect(mayCountTwice(changes[1], [changes[0]], "2026-12-19")).toBe(true);
  expect(changes).toMatchObject([
    { kind: "changed", mayBeAnother: true, after: { deposit: "30000.00" } },
    { kind: "gone", isAdvised: false, before: { deposit: "5000.00" } },
  ]);
});

// 4% for 90 days.
it.each([
  [
    ["50485.89", "100971.78"],
    ["50000.00", "100000.00"],
  ],
  [["50485.89"], ["50000.00"]],
])("pairs the later balances %s of twin CDs by their money", async (balances, earlier) => {
  const sheet = (amounts) =>
    ["Bank,Balance,APY,Due", ...amounts.map((amount) => `Ally,${amount},4,6/1/2028`)].join("\n");
  const list = await read(sheet([100000, 50000]), "2026-12-25");
  const changes = reconcile(await read(sheet(balances), "2027-03-25"), list, "file");
  expect(changes.slice(0, earlier.length)).toMatchObject(
    earlier.map((deposit) => ({ before: { deposit }, mayBeAnother: false })),
  );
});
