import { strToU8 } from "fflate";
import { describe, expect, it } from "vitest";
import { positionOf } from "../cd/portfolio/position";
import { parseParams } from "../tools/tool";
import { holdingsCsv } from "./csv";
import { totalEarned } from "./earned";
import { forEditing, forNewBalance, forRenewing } from "./entering";
import { assumptionsOf } from "./assumptions";
import { heldCd, lacksEarlierInterest } from "./held";
import { holdingForm, paramsOf } from "./holding";
import { readHoldings } from "./import/read";
import { editFor } from "./saving";
import { linksFrom } from "./tool-links";
import { holdingFormOn } from "./typed-form";
import { earnedWarning } from "./edit-warnings";
import { savingOf } from "./moved-question";
import { waysToSave } from "./ways-to-save";

const TODAY = "2026-12-25";
const CD = {
  id: "a",
  bank: "Larch",
  deposit: "238000.00",
  percent: "4",
  kind: "apy",
  opened: "2026-01-15",
  matures: "2028-01-15",
};
const growth = (from, to = TODAY) => 1.04 ** ((Date.parse(to) - Date.parse(from)) / 864e5 / 365);
const GROWN = 238000 * growth(CD.opened);

const waysFor = (cd, changes) => waysToSave({ ...cd, ...changes }, forEditing(cd), TODAY)?.ways;
function saved(cd, changes, words, day) {
  const [, way] = Object.entries(waysFor(cd, changes)).find(([each]) => each.includes(words));
  const { edit, asks } = way();
  return (day ? asks.field.read(day) : edit)([cd])[0];
}
const expectNear = (figure, right) => expect(Math.abs(figure - right)).toBeLessThan(0.1);

it("asks what a figure is that replaces a dated balance, unless interest has made it", () => {
  const dated = { ...CD, deposit: "10000.00", opened: "2025-11-25", asOf: "2025-12-25" };
  const ways = (deposit, asOf = TODAY) => waysFor(dated, { deposit, asOf });
  const outcomes = Object.entries(ways("9000.00")).map(([words, way]) => {
    const { asks, edit = asks.field.read(TODAY) } = way();
    const [{ deposit, asOf, withdrawn }] = edit([dated]);
    return [words, Number(deposit), withdrawn ?? asOf];
  });
  expect(outcomes).toEqual([
    ["Save as today’s balance", 9000, TODAY],
    ["Save: I took out $1,000.00", 10000, `1000.00:${TODAY}`],
    ["Save as a correction of the balance of Dec 25, 2025", 9000, "2025-12-25"],
    ["Save as the opening deposit, with no money added or taken out since", 9000, undefined],
  ]);
  expect(ways("10390.00")).toHaveProperty(["Save as a correction of the balance of Dec 25, 2025"]);
  expect([ways("10400.00"), ways("9000.00", "2026-10-01")]).toEqual([undefined, undefined]);
});

function figuresOf(holding) {
  const { value, finalAmount, taxYears } = positionOf(heldCd(holding, TODAY), TODAY);
  const tax = Object.fromEntries(taxYears.map(({ year, interest }) => [year, Number(interest)]));
  return { value, finalAmount, tax, taxed: Object.values(tax).reduce((a, b) => a + b, 0) };
}

describe("a sum that was added or taken out", () => {
  const edited = (cd, changes) => editFor({ ...cd, ...changes }, forEditing(cd), TODAY)([cd])[0];

  it.each([
    [3000, "I added $3,000.00", "2026-02-01"],
    [400, "I added $400.00", "2026-02-01"],
    [-3000, "I took out $3,000.00", "2026-06-10"],
    [3000, "I added $3,000.00", TODAY],
  ])("earns from its day: %d, %s on %s", (sum, words, day) => {
    const changes = { deposit: (238000 + sum).toFixed(2) };
    const { value, finalAmount, taxed } = figuresOf(saved(CD, changes, words, day));
    expectNear(value, GROWN + sum * growth(day));
    expectNear(taxed, finalAmount - 238000 - sum);
  });

  const OLDER = { ...CD, deposit: "200000.00", opened: "2025-03-01", matures: "2028-03-01" };
  const ADDED = saved(OLDER, { deposit: "210000.00" }, "I added", "4/10/2025");
  const TWICE = saved(ADDED, { deposit: "195000.00" }, "I took out $5,000.00", "8/20/2026");
  const worth = (day, opened = OLDER.opened) =>
    2e5 * growth(opened, day) + 1e4 * growth("2025-04-10", day) - 5000 * growth("2026-08-20", day);

  it("is kept beside another, each with its tax", () => {
    expect(TWICE).toEqual({
      ...OLDER,
      added: "10000.00:2025-04-10",
      withdrawn: "5000.00:2026-08-20",
    });
    const { value, tax } = figuresOf(TWICE);
    expectNear(value, worth(TODAY));
    const first =
      2e5 * growth(OLDER.opened, "2025-12-01") + 1e4 * growth("2025-04-10", "2025-12-01");
    expectNear(tax[2025], first - 210000);
    expectNear(tax[2026], worth("2026-12-01") + 5000 - first);
  });

  it("is of no day after the CD ended", () => {
    const closed = { closed: "2026-06-01" };
    expect(figuresOf({ ...TWICE, ...closed }).tax).toEqual(figuresOf({ ...ADDED, ...closed }).tax);
    const matured = { ...OLDER, matures: "2026-12-01" };
    expect(() => saved(matured, { deposit: "234000.00" }, "I added", TODAY)).toThrow(
      "to 12/1/2026",
    );
  });

  it("needs its day", () => {
    expect(
      waysFor(OLDER, { deposit: "234000.00" })["Save: I added $34,000.00"]().edit,
    ).toBeUndefined();
  });

  it("is offered both as typed and less the earlier sums, which are named", () => {
    const { hint, ways } = waysToSave({ ...ADDED, deposit: "240000.00" }, forEditing(ADDED), TODAY);
    expect(hint).toContain("already has $10,000 added on Apr 10, 2025");
    expect(Object.keys(ways).slice(1, 3)).toEqual([
      "Save: I added $30,000.00",
      "Save: I added $40,000.00",
    ]);
  });

  it("may have come after the balance of its own day", () => {
    const dated = edited(CD, { deposit: "245000.00", asOf: "2026-11-15" });
    const row = { added: "20000.00:2026-11-15" };
    expect(saved(dated, row, "it was $245,000.00")).toMatchObject({ ...row, deposit: "245000.00" });
    expect(saved(dated, row, "it was $265,000.00")).toEqual({
      ...dated,
      ...row,
      deposit: "265000.00",
    });
  });

  it("follows a correction of the CD's terms", () => {
    expectNear(
      figuresOf(edited(TWICE, { opened: "2025-01-01" })).value,
      worth(TODAY, "2025-01-01"),
    );
  });

  it("is linked to the tools by the balance that it left", () => {
    const { Results } = linksFrom(positionOf(heldCd(TWICE, TODAY), TODAY), TODAY);
    const query = new URLSearchParams(Results.split("?")[1]);
    expect(query.get("opened")).toBe("2026-08-20");
    expectNear(query.get("deposit"), worth("2026-08-20"));
  });

  it("is in a later balance, which asks nothing and keeps the tax", () => {
    const balance = { deposit: worth("2026-12-01").toFixed(2), asOf: "2026-12-01" };
    expect(savingOf({ ...TWICE, ...balance }, forEditing(TWICE), TODAY).asks).toBeUndefined();
    const later = edited(TWICE, balance);
    const [was, now] = [TWICE, later].map(figuresOf);
    expectNear(now.value, was.value);
    for (const year of [2025, 2026, 2027]) expectNear(now.tax[year], was.tax[year]);
    expect(lacksEarlierInterest(later)).toBe(false);
  });

  it("is not in an earlier balance", () => {
    const balance =
      2e5 * growth(OLDER.opened, "2026-06-01") + 1e4 * growth("2025-04-10", "2026-06-01");
    const dated = figuresOf(edited(TWICE, { deposit: balance.toFixed(2), asOf: "2026-06-01" }));
    expectNear(dated.value, worth(TODAY));
    expectNear(dated.tax[2026], figuresOf(TWICE).tax[2026]);
  });

  it("has the year's last day in that year, where interest is posted by the calendar", () => {
    const cd = { ...OLDER, periods: "calendar" };
    const next = "2026-01-01";
    const right = 2e5 * growth(cd.opened, next) + 1e5 * growth("2025-11-10", next) - 3e5;
    expectNear(
      figuresOf(saved(cd, { deposit: "300000.00" }, "I added", "11/10/2025")).tax[2025],
      right,
    );
    const posted = 2e5 * growth(cd.opened, "2026-12-01") + 1e5 * growth("2025-11-10", "2026-12-01");
    const byBalance = saved(cd, { deposit: posted.toFixed(2) }, "today’s", "11/10/2025");
    expectNear(figuresOf(byBalance).tax[2025], right);
  });

  it("comes back whole from our CSV, and does not pass to a renewal", async () => {
    expect((await readHoldings(strToU8(holdingsCsv([TWICE])), TODAY)).holdings).toEqual([TWICE]);
    const { params } = forRenewing(positionOf(heldCd(TWICE, "2028-03-02"), "2028-03-02"));
    expect([params.added, params.withdrawn]).toEqual(["", ""]);
    expectNear(params.deposit, worth(OLDER.matures));
  });

  it.each([
    [{ added: "100:2025-01-01" }, "cannot be before 3/1/2025"],
    [{ added: "100:2027-01-01" }, "cannot be after today"],
    [{ withdrawn: "300000:2026-01-01" }, "more than the CD held"],
    [{ added: "100:2026-01-01", payout: "monthly" }, "that keeps its interest"],
  ])("is refused with the cause: %o", (changes, words) => {
    const params = paramsOf({ ...OLDER, ...changes });
    expect(parseParams(holdingFormOn(TODAY, params), params).errors[0].message).toContain(words);
  });

  it("is not backdated to the last move, on the day of the balance", () => {
    const first = saved(CD, { deposit: "260000.00" }, "today’s", "3/1/2026");
    const raised = { deposit: "280000.00" };
    const second = saved(first, raised, "I added $20,000.00 today");
    expect(second).toEqual({ ...first, ...raised, added: `20000.00:${TODAY}` });
    expectNear(figuresOf(second).value, 280000);
    expectNear(
      totalEarned(saved(first, raised, "a correction").earned).minus(totalEarned(first.earned)),
      20000 - 20000 / growth("2026-03-01"),
    );
  });
});

describe.each([{}, { ownership: "retirement" }])(
  "money that moved since the last credit %o",
  (kind) => {
    const cd = { ...CD, ...kind, periods: "calendar", credited: "quarterly", opened: "2026-03-10" };
    const POSTED = 238000 * growth(cd.opened, "2026-10-01");
    function expectRight(holding, sum, day, opened = cd.opened) {
      const { value, finalAmount, taxYears } = positionOf(heldCd(holding, TODAY), TODAY);
      expectNear(value, 238000 * growth(opened) + sum * growth(day));
      const taxed = taxYears.reduce((all, { interest }) => all + Number(interest), 0);
      expectNear(taxed, kind.ownership ? 0 : finalAmount - 238000 - sum);
    }

    it.each([
      [43500, TODAY],
      [-103000, "2026-11-10"],
      [-103000, "2026-06-10"],
    ])("counts a sum of %d from %s", (sum, day) => {
      expectRight(saved(cd, { deposit: (238000 + sum).toFixed(2) }, "Save: I", day), sum, day);
    });

    it("counts it from its day where a balance shows it, through later edits", () => {
      const lower = saved(cd, { deposit: (POSTED - 103000).toFixed(2) }, "today’s", "12/1/2026");
      expectRight(lower, -103000, "2026-12-01");
      expect(assumptionsOf(lower)[0]).toContain(
        "interest was last added at the end of Sep 30, 2026",
      );
      const edited = (changes, today = TODAY) =>
        editFor({ ...lower, ...changes }, forEditing(lower), today)([lower])[0];
      expectRight(edited({ movedOn: "2026-10-20" }), -103000, "2026-10-20");
      expectRight(edited({ asOf: "2026-12-28" }, "2026-12-28"), -103000, "2026-12-01");

      const next = "2027-01-01";
      const balance = 238000 * growth(cd.opened, next) - 103000 * growth("2026-12-01", next);
      const later = edited({ deposit: balance.toFixed(2), asOf: next }, next);
      expectNear(totalEarned(later.earned), kind.ownership ? 0 : balance - 135000);
    });

    it("does so before the first credit, and beside a balance of today", () => {
      const young = { ...cd, opened: "2026-10-01" };
      expectRight(
        saved(young, { deposit: "135000.00" }, "today’s", TODAY),
        -103000,
        TODAY,
        young.opened,
      );
      const dated = saved(cd, { deposit: POSTED.toFixed(2) }, "today’s");
      const lower = { deposit: (POSTED - 103000).toFixed(2) };
      expectRight(saved(dated, lower, "I took out $103,000.00 today"), -103000, TODAY);
    });
  },
);

it("asks what an undated amount was, once its CD is given an opening date", () => {
  const undated = { ...CD, opened: undefined, asOf: TODAY, asOfGuessed: "undated" };
  const opening = { opened: "2023-01-15" };
  expect(saved(undated, opening, "the opening deposit").asOf).toBeUndefined();
  expect(saved(undated, opening, "a later balance").asOf).toBe(TODAY);
  expect(waysFor({ ...undated, asOfGuessed: undefined }, opening)).toBeUndefined();
});

it("says that a corrected percent or opening leaves the tax up to a balance", () => {
  const dated = { ...CD, asOf: "2026-11-15", earned: "2026:7900.00" };
  const warning = (changes) => earnedWarning({ ...dated, ...changes }, forEditing(dated));
  for (const changes of [{ percent: "4.5" }, { opened: "2025-01-15" }])
    expect(warning(changes)).toContain("up to Nov 15, 2026 stays as it was counted");
  expect([warning({ note: "Car" }), warning({ percent: "4.5", asOf: undefined })]).toEqual([
    undefined,
    undefined,
  ]);
});

it("fills in daily compounding beside posting at a quarter's end", () => {
  const follow = (controls) => holdingForm.follow({ posted: "calendar:quarterly" }, controls);
  expect([follow({}), follow({ compounding: "monthly" })]).toEqual([{ compounding: "daily" }, {}]);
});

it("lets simple interest be chosen after posting at maturity", () => {
  const follow = (posted) => holdingForm.follow({ compounding: "none" }, { posted });
  expect([follow(":maturity"), follow(":quarterly")]).toEqual([{ posted: ":" }, {}]);
});

it("keeps yearly credits on the opening's day when a balance is given", () => {
  const cd = { ...CD, compounding: "daily", credited: "annually", matures: "2028-07-20" };
  const dated = saved(cd, { deposit: "238000.01" }, "today’s");
  const { tax, taxed } = figuresOf(dated);
  expectNear(tax[2027], 238000 * 0.04);
  expectNear(taxed, 238000 * (growth(cd.opened, cd.matures) - 1));
});

it("finds no move in a balance that has just the sums since a yearly credit", () => {
  const yearly = { compounding: "daily", credited: "annually", added: "200000.00:2026-10-28" };
  const cd = { ...CD, ...yearly, deposit: "40000.00" };
  const dated = editFor(
    { ...cd, deposit: "240000.00", asOf: TODAY },
    forEditing(cd),
    TODAY,
  )([cd])[0];
  expect(dated.movedOn).toBeUndefined();
  expectNear(figuresOf(dated).value, 40000 * growth(cd.opened) + 200000 * growth("2026-10-28"));
});

it("keeps the whole tax where a balance moves the credits of its first year", () => {
  const cd = { ...CD, opened: "2026-11-06", matures: "2027-05-16" };
  const balance = {
    deposit: (238000 * growth(cd.opened, "2026-11-12")).toFixed(2),
    asOf: "2026-11-12",
  };
  const [dated] = editFor({ ...cd, ...balance }, forEditing(cd), TODAY)([cd]);
  expectNear(figuresOf(dated).taxed, 238000 * (growth(cd.opened, cd.matures) - 1));
});

it("shows the way for an undated amount that has money added since its opening", () => {
  const undated = { ...CD, opened: undefined, asOf: TODAY, asOfGuessed: "undated" };
  const { hint } = waysToSave({ ...undated, opened: CD.opened }, forEditing(undated), TODAY);
  expect(hint).toContain("the rest under “Money added or taken out”");
  const told = { opened: CD.opened, deposit: "228000.00", added: `10000.00:${TODAY}` };
  expectNear(
    figuresOf(saved(undated, told, "the opening deposit")).value,
    228000 * growth(CD.opened) + 10000,
  );
});

it("states what a balance cannot tell: the interest that it has, and a small move", () => {
  const assumed = (changes) => assumptionsOf({ ...CD, asOf: "2026-11-30", ...changes }).join();
  expect(assumed()).toContain("on Nov 30, 2026, with all the interest earned before that day");
  expect(assumed({ periods: "calendar" })).not.toContain("with all the interest");
  expect(assumed({ earned: "2026:8000.00" })).toContain("no money moved unless");
  expect(assumed()).not.toContain("no money moved");
});

describe("a later term that is typed over one that has ended", () => {
  const ENDED = { ...CD, deposit: "40000.00", opened: "2025-12-20", matures: "2026-12-20" };
  const NEXT = { percent: "3", matures: "2027-12-20" };

  it.each([
    [{ opened: "2026-12-20", deposit: "45000.00" }, "with $45,000.00 on Dec 20, 2026", "45000.00"],
    [{}, "with $41,600.00 on Dec 20, 2026", "41600.00"],
    [{}, "with $40,000.00 on Dec 20, 2026", "40000.00"],
  ])("can be its renewal, which keeps the old term: %o, %s", (changes, words, deposit) => {
    const ways = waysFor(ENDED, { ...NEXT, ...changes });
    const [old, renewed] = ways[`Save as a renewal, ${words}`]().edit([ENDED]);
    expect(old).toEqual({ ...ENDED, closed: "2026-12-20" });
    expect(renewed).toEqual({ ...ENDED, ...NEXT, deposit, opened: old.closed, id: renewed.id });
  });

  it("can be a correction, as it is of a CD that still runs", () => {
    expect(saved(ENDED, NEXT, "a correction")).toEqual({ ...ENDED, ...NEXT });
    expect(waysFor(CD, { matures: "2029-01-15" })).toBeUndefined();
  });
});

it("does not ask what an amount is that was given as a new balance", () => {
  const dated = { ...CD, asOf: "2026-11-15", earned: "2026:7900.00" };
  const typed = { ...dated, deposit: "200000.00", asOf: TODAY };
  const entering = forNewBalance(dated, TODAY);
  expect(entering.params).toMatchObject({ deposit: "", asOf: TODAY });
  expect(waysToSave(typed, entering, TODAY)).toBeUndefined();
  expect(savingOf(typed, entering, TODAY).asks.question).toBe("When did you take money out?");
});

describe("a balance at a bank that posts only at maturity", () => {
  const dated = { ...CD, deposit: GROWN.toFixed(2), asOf: TODAY };
  const posted = { credited: "maturity", compounding: "daily" };

  it("has its interest counted once, whichever it is", () => {
    expectNear(figuresOf(saved(dated, posted, "it includes interest")).value, GROWN);
    expectNear(figuresOf(saved(dated, posted, "what I put in")).value, GROWN * growth(CD.opened));
  });

  it("is asked about as it is added, and not again", () => {
    const { question } = waysToSave({ ...dated, ...posted }, { params: {} }, TODAY);
    expect(question).toMatch(/^Does \$246,9\d\d\.\d\d include the interest earned so far\?$/);
    for (const answer of ["it includes interest", "what I put in"])
      expect(
        waysFor(saved(dated, posted, answer), { withInterest: undefined, note: "x" }),
      ).toBeUndefined();
  });

  it("keeps the answer through an edit, and not without its balance", () => {
    const said = { ...dated, ...posted, withInterest: "yes" };
    const edited = (changes) =>
      editFor({ ...dated, ...posted, ...changes }, forEditing(said), TODAY)([said])[0].withInterest;
    expect([edited({ note: "x" }), edited({ asOf: undefined })]).toEqual(["yes", undefined]);
  });
});
