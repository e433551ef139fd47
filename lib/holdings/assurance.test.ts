import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { finish } from "../cd/search";
import { SEEDED } from "../cd/testing/scenarios";
import { assuranceOf } from "./assurance";
import { assuranceWords, coverWords } from "./assurance-words";
import { confirmingBanks, likelyBanks, namesIn } from "./banks";
import { inTurn } from "./edits";
import { forEditing } from "./entering";
import { editFor } from "./saving";
import { searchPositions } from "./held";
import { hasNewCoOwner, isNewcomer } from "./people";
import { applying, reconcile } from "./reconcile/reconcile";
import { readAnswering } from "./testing/answering";

const TODAY = "2027-01-11";
const IDLE = {
  bank: "Larch",
  deposit: "200000",
  percent: "0",
  kind: "apy",
  opened: "2027-01-01",
  matures: "2028-01-01",
};
const listOf = (...changes) => changes.map((each, id) => ({ id: String(id), ...IDLE, ...each }));
const assure = (holdings) => assuranceOf(finish(searchPositions(holdings, TODAY)), TODAY);
const verdictOf = (holdings) => {
  const { headline, sentence } = assuranceWords(assure(holdings));
  return `${headline.figure}. ${sentence}`;
};
const joint = (owners, unsure) => ({ ownership: "joint", deposit: "400000", owners, unsure });

it.each([
  ["two names", [{ bank: "US Bank" }, { bank: "U.S. Bank" }], "banks", "$150,000.00"],
  ["unlike names", [{}, { bank: "Tern Direct" }], "banks", "$150,000.00"],
  [
    "a new name beside confirmed ones",
    [{ insuredAt: "Larch" }, { bank: "Tern" }],
    "banks",
    "$150,000.00",
  ],
  [
    "a sole account that was stored with two owners",
    [{ owners: "Al, Jo" }, { owners: "Jo" }],
    "owners",
    "$150,000.00",
  ],
  [
    "co-owners in words",
    [joint("A and B Surname", "owners"), joint("B and A Surname", "owners")],
    "owners",
    "$300,000.00",
  ],
  [
    "a Jr.",
    [
      { owners: "A Surname, Jr.", unsure: "owners" },
      { owners: "A Surname", unsure: "owners" },
    ],
    "owners",
    "$150,000.00",
  ],
  [
    "three co-owners in words",
    [{ ...joint("A, B and C", "owners"), deposit: "700000" }],
    "owners",
    "$200,000.00",
  ],
  [
    "an inferred IRA",
    [{}, { ownership: "retirement", unsure: "ownership" }],
    "owners",
    "$150,000.00",
  ],
  ["no owner beside a named one", [{}, { owners: "Pat" }], "owners", "$150,000.00"],
])("is not sure of %s, and says what is at stake", (_, changes, about, stake) => {
  const assurance = assure(listOf(...changes));
  expect(assurance.question.about).toBe(about);
  expect(verdictOf(listOf(...changes))).toMatch(/^Not sure yet/);
  expect(verdictOf(listOf(...changes))).toContain(`${stake} is uninsured`);
  expect(assurance.covers.map((cover) => coverWords(cover, assurance))).not.toContain("Insured");
});

it.each([
  [
    "$80,000 in all",
    [
      { deposit: "40000", owners: "A or B", unsure: "ownership", ownership: "joint" },
      { deposit: "40000", bank: "LARCH BK" },
    ],
    /^Yes\./,
  ],
  ["picked owners", [{ owners: "Me" }, { owners: "Pat" }], /^Yes\./],
  ["a chosen IRA", [{ ownership: "single", owners: "Me" }, { ownership: "retirement" }], /^Yes\./],
  [
    "a second CD under a confirmed name",
    [{ insuredAt: "Larch" }, { deposit: "1" }, { bank: "Tern", insuredAt: "Tern" }],
    /^Yes\./,
  ],
  ["one bank over the limit", [{}, {}], /^No\. \$150,000.00 is over .* no owner to be yours alone/],
  [
    "one person over it",
    [{ owners: "Me" }, { owners: "Me" }],
    /^No\. \$150,000.00 is over the limit at Larch\.$/,
  ],
  ["the same two people twice", [joint("A, B"), joint("B, A")], /^No\. \$300,000.00/],
  ["interest that will pass the limit", [{ deposit: "249000", percent: "4" }], /^Yes, for now/],
])("asks nothing of %s", (_, changes, verdict) => {
  expect(assure(listOf(...changes)).question).toBeUndefined();
  expect(verdictOf(listOf(...changes))).toMatch(verdict);
});

it("offers look-alikes as one bank, and asks only once", () => {
  const holdings = listOf(
    { bank: "OAK RIDGE BK NA" },
    { bank: "OAKRIDGE BK N A" },
    { bank: "Tern" },
  );
  const confirmed = confirmingBanks(likelyBanks(namesIn(holdings)))(holdings);
  expect(verdictOf(confirmed)).toContain("No. $150,000.00 is over the limit at OAK RIDGE BK NA.");
});

it("makes one bank of names that were each set to the other", () => {
  const swapped = new Map([
    ["larch", "Tern"],
    ["tern", "Larch"],
  ]);
  expect(verdictOf(confirmingBanks(swapped)(listOf({}, { bank: "Tern" })))).toMatch(/^No\./);
});

it("never says yes where the truth behind unconfirmed words is no", () => {
  const cd = fc.record({
    deposit: fc.integer({ min: 20, max: 300 }).map((thousands) => `${thousands}000`),
    insuredAt: fc.constantFrom("One", "Two"),
    ownership: fc.constantFrom("single", "joint", "retirement"),
    owners: fc.constantFrom("A, B", "B, C", "C, A"),
    unsure: fc.constantFrom(undefined, "owners", "ownership"),
    inferred: fc.constantFrom("single", "retirement", "joint"),
    isAsInferred: fc.boolean(),
    brand: fc.option(fc.constantFrom("Direct", "Online"), { nil: undefined }),
  });
  fc.assert(
    fc.property(fc.array(cd, { minLength: 1, maxLength: 4 }), (cds) => {
      const truth = cds.map(
        ({ deposit, insuredAt, ownership, owners, unsure, inferred, isAsInferred }) => ({
          deposit,
          insuredAt,
          bank: insuredAt,
          owners,
          ownership: unsure !== "ownership" ? ownership : isAsInferred ? inferred : "single",
        }),
      );
      const seen = cds.map(({ brand, inferred, unsure, ...each }, index) => ({
        ...each,
        bank: `${each.insuredAt} ${brand ?? ""}`,
        insuredAt: brand ? undefined : each.insuredAt,
        ...(unsure && { unsure, owners: `Words ${index}` }),
        ...(unsure === "ownership" && { ownership: inferred }),
      }));
      if (assure(listOf(...truth)).uninsured.gt(0))
        expect(verdictOf(listOf(...seen))).not.toMatch(/^Yes/);
    }),
    SEEDED,
  );
});

it("says first what is uninsured if only the names that look alike are one bank", () => {
  expect(verdictOf(listOf({}, { bank: "Larch Bank" }, { bank: "Tern" }))).toBe(
    "Not sure yet. If Larch and Larch Bank are one bank, $150,000.00 is uninsured. If Larch, Larch Bank and Tern are one bank, $350,000.00 is uninsured.",
  );
});

it("names the owners among its conditions, where they add to the worst case", () => {
  const said = (owners) =>
    verdictOf(
      listOf({ owners: "Al", unsure: "owners" }, { bank: "Tern", owners, unsure: "owners" }),
    );
  expect(said("Jo")).toContain(
    "one bank, and owners that you have not confirmed are the same people, $150,000.00",
  );
  expect(said("Al")).toContain("Larch and Tern are one bank, $150,000.00");
});

it.each([
  ["40000", "7500", /^Yes\./],
  ["200000", "150000", /^Not sure yet.*with \$150,000.00/],
  ["40000", undefined, /^Not sure yet/],
])("with %s in the list and %s left to finish", (deposit, waiting, verdict) => {
  const positions = finish(searchPositions(listOf({ deposit }), TODAY));
  const { headline, sentence } = assuranceWords(
    assuranceOf(positions, TODAY, [{ message: "", texts: { deposit: waiting } }]),
  );
  expect(`${headline.figure}. ${sentence}`).toMatch(verdict);
});

it("gives what the banks alone put at stake before what the owners add", () => {
  const owned = (bank, owners) => ({ bank, owners, unsure: "owners" });
  expect(verdictOf(listOf(owned("Elm", "Al"), owned("Tern", "Al"), owned("Yew", "Jo")))).toMatch(
    /are one bank, \$150,000\.00 is uninsured\. If owners .* same people too, \$350,000\.00/,
  );
});

const confirming = (list, ...pairs) =>
  confirmingBanks(
    new Map([...likelyBanks(namesIn(list.filter(({ closed }) => !closed))), ...pairs]),
  )(list);

it("asks again when two lists, each confirmed, become one", () => {
  const mine = confirming(listOf({}, { bank: "Elm" }));
  const theirs = confirming(listOf({ id: "a", bank: "Tern Direct" }, { id: "b", bank: "Yew" }));
  const merged = (copy, list) =>
    inTurn(reconcile(copy, list, "copy").map((each) => applying(each, each.isAdvised, TODAY)))(
      list,
    );
  expect(verdictOf(merged(theirs, mine))).toMatch(
    /^Not sure yet. If Larch, Tern Direct and Yew .*\$350,000\.00/,
  );
  expect(verdictOf(merged(theirs, []))).toMatch(/^Yes/);
  expect(verdictOf(merged(confirming([...mine, ...theirs]), mine))).toMatch(/^Yes/);
});

it("asks again when a CD that was closed while the banks were confirmed is opened again", () => {
  const list = confirming(
    listOf({ insuredAt: "Larch", closed: TODAY }, { bank: "Elm" }, { bank: "Yew" }),
  );
  expect(verdictOf(list.map((each) => ({ ...each, closed: undefined })))).toMatch(/^Not sure yet/);
});

it.each(["Elm", "Unnamed bank"])(
  "does not take a second CD with no bank to be at %s, as the first is",
  (bank) => {
    const nameless = { bank: undefined, deposit: "60000" };
    const list = confirming(listOf({}, { bank: "Elm", deposit: "500" }, nameless), [
      "unnamed bank",
      bank,
    ]);
    expect(verdictOf(list)).toMatch(/^Yes/);
    expect(verdictOf([...list, { ...IDLE, ...nameless, id: "new" }])).toMatch(/^Not sure yet/);
  },
);

it("does not say yes of a CD that would have passed the limit by renewing", () => {
  const lapsed = { deposit: "240000", percent: "4", opened: "2025-07-13", matures: "2026-07-13" };
  // 249,600 × 1.04^(182/365) − 250,000
  expect(verdictOf(listOf(lapsed))).toMatch(/^Not sure yet\. If .* renewed .*\$4,529\.38/);
  expect(verdictOf(listOf({ ...lapsed, deposit: "200000" }))).toMatch(/^Yes\./);
  expect(verdictOf(listOf({ ...lapsed, brokered: "yes" }))).toMatch(/^Yes\./);
});

it("names the day on which a CD that is still to open passes the limit", () => {
  expect(verdictOf(listOf({}, { deposit: "100000", opened: "2027-02-01" }))).toBe(
    "Yes, for now. Your balance passes the limit on February 1, 2027.",
  );
});

it("says what is supposed of a joint CD that may be one person's", () => {
  expect(verdictOf(listOf(joint("Lee, Ann", "ownership")))).toBe(
    "Not sure yet. If the CDs that you have not confirmed are one person’s, in their own name, $150,000.00 is uninsured.",
  );
});

it("says that a trust is over the limit for one beneficiary, and only then", () => {
  const trust = { ownership: "trust", owners: "Me", deposit: "600000" };
  expect(verdictOf(listOf(trust))).toMatch(/^No. \$350,000.00 is over .* counts one beneficiary/);
  expect(verdictOf(listOf({ ...trust, beneficiaries: "2" }))).toBe(
    "No. $100,000.00 is over the limit at Larch.",
  );
});

it.each([
  [
    "joint",
    [joint("Me, Jo"), { ...joint("Al and Jo", "ownership"), deposit: "200000" }],
    "100,000",
  ],
  [
    "an IRA",
    [
      { ownership: "retirement", owners: "Me" },
      { ownership: "retirement", owners: "Al", unsure: "ownership" },
    ],
    "150,000",
  ],
])("is not sure where a CD that may be %s would share the limit of another", (_, cds, amount) => {
  expect(verdictOf(listOf(...cds))).toBe(
    `Not sure yet. If owners that you have not confirmed are the same people, $${amount}.00 is uninsured.`,
  );
});

it.each([
  [{ ownership: "retirement", owners: "Me" }, "150,000"],
  [joint("Me, Jo"), "100,000"],
])("asks the kind of a CD that was given none, beside %o", (other, amount) => {
  const imported = { imported: "a.b" };
  expect(verdictOf(listOf(imported, other))).toMatch(
    new RegExp(`^Not sure yet. If .* the same kind of account .*, \\$${amount}.00 is uninsured`),
  );
  expect(verdictOf(listOf({ ownership: "single" }, other))).toMatch(/^Not sure yet/);
  expect(verdictOf(listOf({ ownership: "single", owners: "Me" }, other))).toMatch(/^Yes/);
  expect(assure(listOf(imported, other)).question.holdings).toMatchObject([{ id: "0" }]);
  expect(verdictOf(listOf({ ...imported, ownership: "single" }, other))).toMatch(/^Yes/);
});

it.each([
  ["nothing", "", [], /^Not sure yet.* same kind of account/],
  ["Taxable", "Taxable", [], /^Not sure yet/],
  ["Individual", "Individual", [], /^Yes/],
  ["an unknown kind, answered", "Rainy day", ["Single, and taxed"], /^Yes/],
])(
  "takes a CD for single, beside another sheet's IRA, when its own says %s",
  async (_, type, answers, verdict) => {
    const sheet = async (kind, due, ...said) =>
      (
        await readAnswering(
          `Ownership,Bank,Deposit,APY,Opened,Due\n${kind},Elm,200000,4,9/1/2026,${due}`,
          ...said,
        )
      ).holdings;
    const list = [
      ...(await sheet(type, "9/1/2027", ...answers)),
      ...(await sheet("IRA", "9/1/2028")),
    ];
    expect(verdictOf(list)).toMatch(verdict);
  },
);

it.each([
  [{ note: "A note" }, /^Not sure yet/],
  [{ owners: "Me" }, /^Yes/],
])(
  "does not take the form's Single for the saver's word, after an edit of %o",
  (change, verdict) => {
    const list = listOf({ imported: "a.b" }, { ownership: "retirement", owners: "Me" });
    const typed = { ...IDLE, ownership: "single", ...change };
    expect(verdictOf(editFor(typed, forEditing(list[0]), TODAY)(list))).toMatch(verdict);
  },
);

const THEIRS = { id: "x", deposit: "200001", opened: "2026-06-01", matures: "2028-06-01" };

it.each([
  ["beside a name", [{ owners: "Bob" }], []],
  ["over the name that it was given", [{ owners: "Bob" }, { ...THEIRS, owners: "Bob" }], []],
  ["before a name is added", [{ deposit: "1" }], [{ ...IDLE, id: "y", owners: "Bob" }]],
])("does not take another list's “Me” for this one's, %s", (_, cds, later) => {
  const mine = listOf(...cds);
  const theirs = [{ ...IDLE, ...THEIRS, owners: "Me" }];
  const edits = reconcile(theirs, mine, "copy").map((each) =>
    applying(each, each.isAdvised || each.age === "unknown", TODAY),
  );
  expect(verdictOf([...inTurn(edits)(mine), ...later])).toMatch(/^Not sure yet.* \$150,00/);
});

it.each([
  ["a second name", { owners: "Robert" }, [{ owners: "Bob" }], undefined, true],
  ["Me beside a name", { owners: "Me" }, [{ owners: "Bob" }, joint("Me, Ann")], undefined, true],
  ["a co-owner", { owners: "Me" }, [{ owners: "Bob" }, joint("Me, Bob")], undefined, false],
  ["the first name", { owners: "Bob" }, [{}], undefined, false],
  [
    "a name of the list",
    { owners: "bob" },
    [{ owners: "Ann" }, { owners: "Bob" }],
    undefined,
    false,
  ],
  ["the owner of an edited CD", { owners: "Ann" }, [{ owners: "Bob" }], { owners: "Ann" }, false],
])("takes %s for a newcomer or not", (_, typed, others, before, expected) => {
  expect(isNewcomer(typed, others, before)).toBe(expected);
});

it("names the kind of account among its conditions, where the banks are still to confirm", () => {
  const ira = { bank: "Tern", ownership: "retirement", owners: "Me" };
  expect(verdictOf(listOf({}, ira))).toMatch(
    /are one bank, and .* same kind of account .*\$150,000/,
  );
});

const CONFIRMED = [
  { insuredAt: "Larch", owners: "Al", deposit: "240000" },
  { bank: "Tern", insuredAt: "Tern", owners: "Jo" },
];

it.each([
  ["Al", "9000", /^Yes\./],
  ["Al", "30000", /If Larch and Yew are one bank, \$20,000\.00 is uninsured\.$/],
  ["Jo", "60000", /If Tern and Yew are one bank, \$10,000\.00 is uninsured\.$/],
])("keeps confirmed banks apart beside %s's new %s", (owners, deposit, verdict) => {
  expect(verdictOf(listOf(...CONFIRMED, { bank: "Yew", owners, deposit }))).toMatch(verdict);
});

it("gives each pair of names its own figure", () => {
  const at = (bank, deposit, insuredAt) => ({ bank, deposit, insuredAt });
  const list = listOf(
    at("Tern", "150000", "Tern"),
    at("Larch", "120000", "Larch"),
    at("Larch Bank", "140000"),
  );
  expect(verdictOf(list)).toBe(
    "Not sure yet. If Larch and Larch Bank are one bank, $10,000.00 is uninsured. If Tern and Larch Bank are one bank, $40,000.00 is uninsured.",
  );
});

it.each([
  ["two new names", "Robert, Sue", ["Me, Bob"], true],
  ["one new name", "Me, Robert", ["Me, Bob"], true],
  ["the same two", "bob, Me", ["Me, Bob"], false],
  ["a third beside both", "Me, Bob, Sue", ["Me, Bob"], false],
  ["the first joint CD", "Me, Bob", [], false],
])("holds %s on a joint CD against the list or not", (_, owners, others, expected) => {
  expect(
    hasNewCoOwner(
      joint(owners),
      others.map((each) => joint(each)),
    ),
  ).toBe(expected);
});

describe("a verdict that interest decides", () => {
  const grown = { deposit: "244000", percent: "4", opened: "2025-06-01", owners: "Me" };
  const said = { payout: "maturity", compounding: "daily" };
  const young = { ...grown, opened: "2026-12-01", matures: "2028-12-01" };

  it("says that it rests on what was assumed", () => {
    expect(verdictOf(listOf(grown))).toMatch(/^No\..* Interest takes it over, so check the amount/);
    expect(verdictOf(listOf(young))).toMatch(/^Yes, for now\..* That day rests on what we assumed/);
  });

  it.each([
    ["terms that were given", { ...grown, ...said }],
    ["the same, under the limit", { ...young, ...said }],
    ["a deposit that is over by itself", { ...grown, deposit: "251000" }],
  ])("does not for %s", (_, cd) => {
    expect(verdictOf(listOf(cd))).not.toContain("assumed");
  });
});
