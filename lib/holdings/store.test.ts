import ICAL from "ical.js";
import { describe, expect, it, vi } from "vitest";
import { finish } from "../cd/search";
import { holdingsCalendar } from "./calendar";
import { holdingsCsv } from "./csv";
import { putting, removing, revising } from "./edits";
import { readList } from "./format";
import { searchPositions } from "./held";
import { readHoldings } from "./import/read";
import { packList, unpackList } from "./link";
import { HoldingStore, shelfInMemory, STORAGE_KEY } from "./store";
import FIRST_FORMAT from "./testing/format-1.json";
import WITH_SUMS from "./testing/format-2-sums.json";
import SECOND_FORMAT from "./testing/format-2.json";

// Never edit a fixture: every later release must open it whole.
const { holdings } = FIRST_FORMAT;
const [larch, trust, brokered] = holdings;

function shelfWith(text) {
  const shelf = shelfInMemory([]);
  shelf.setItem(STORAGE_KEY, text);
  return shelf;
}
const idsIn = (store) => store.snapshot().holdings.map(({ id }) => id);

const TODAY = "2026-12-19";

it("opens a list of format 1 whole, dates its undated balance, and doubts an ownership that may have been inferred", () => {
  expect(readList(JSON.stringify(FIRST_FORMAT), TODAY)).toEqual({
    holdings: [
      larch,
      { ...trust, unsure: "ownership" },
      { ...brokered, asOf: TODAY, asOfGuessed: "yes" },
    ],
    copied: "1x2y3z",
    migrated: true,
  });
});

it("keeps the day on which such a list was first opened", () => {
  const shelf = shelfWith(JSON.stringify(FIRST_FORMAT));
  for (const day of [19, 25]) {
    vi.setSystemTime(new Date(2026, 11, day));
    expect(new HoldingStore(() => shelf).snapshot().holdings[2].asOf).toBe(TODAY);
  }
  vi.useRealTimers();
});

it.each([SECOND_FORMAT, WITH_SUMS])("opens a list of format 2 whole: %#", (list) => {
  expect(readList(JSON.stringify(list), TODAY)).toEqual({ holdings: list.holdings });
});

it("gets every field back from the CSV and from the link", async () => {
  const holdings = [
    ...FIRST_FORMAT.holdings.slice(0, 2),
    ...SECOND_FORMAT.holdings,
    ...WITH_SUMS.holdings,
  ];
  const csv = holdingsCsv(holdings);
  expect(await readHoldings(new TextEncoder().encode(csv))).toMatchObject({
    holdings,
    problems: [],
  });
  expect(csv).not.toMatch(/(^|,)"?=/m);
  expect(unpackList(`${packList(holdings)}.`).holdings).toEqual(holdings);
  expect(unpackList(packList(holdings).slice(0, -20))).toBe("damaged");
});

it("lets two tabs each change the list without undoing the other", () => {
  const shelf = shelfInMemory([larch]);
  const [one, two] = [new HoldingStore(() => shelf), new HoldingStore(() => shelf)];
  expect([one, two].map(idsIn)).toEqual([["a1"], ["a1"]]);
  one.edit(putting(trust));
  two.edit(removing("a1"));
  one.edit(putting(brokered));
  two.refresh();
  expect([one, two].map(idsIn)).toEqual([
    ["b2", "c3"],
    ["b2", "c3"],
  ]);
});

it.each([
  ["damaged", '{"format":1,"holdings":[{"id":"a"'],
  ["damaged", JSON.stringify({ format: 1, holdings: [larch, { ...trust, deposit: "x" }] })],
  ["damaged", "null"],
  ["newer", JSON.stringify({ format: 3, cds: [] })],
])("never overwrites a list that is %s", (trouble, text) => {
  const shelf = shelfWith(text);
  const store = new HoldingStore(() => shelf);
  store.edit(putting(brokered));
  expect(store.snapshot()).toMatchObject({ trouble, raw: text, holdings: [brokered] });
  expect(shelf.getItem(STORAGE_KEY)).toBe(text);
});

it("keeps a change that a full storage refused, and writes it when there is room", () => {
  const shelf = shelfInMemory([larch]);
  let full = true;
  const setItem = (...given) => {
    if (full) throw new DOMException("Full", "QuotaExceededError");
    shelf.setItem(...given);
  };
  const store = new HoldingStore(() => ({ ...shelf, setItem }));
  store.edit(putting(trust));
  expect([store.snapshot().trouble, idsIn(store)]).toEqual(["full", ["a1", "b2"]]);
  full = false;
  store.refresh();
  expect(idsIn(new HoldingStore(() => shelf))).toEqual(["a1", "b2"]);
});

describe("the calendar file", () => {
  const eventsOf = (list, now) =>
    ICAL.Component.fromString(
      holdingsCalendar(finish(searchPositions(list, "2026-12-19")), new Date(now)),
    )
      .getAllSubcomponents("vevent")
      .map((event) => new ICAL.Event(event));

  it("warns a week ahead with an event, updates all when a date changes, and gives a brokered one no grace", () => {
    const before = eventsOf([larch, brokered], "2026-12-19");
    const after = eventsOf([{ ...larch, matures: "2027-03-15" }, brokered], "2026-12-20");
    expect(before.map(({ startDate }) => String(startDate))).toEqual([
      "2027-03-14",
      "2027-03-07",
      "2027-03-20",
      // The Friday before that Saturday.
      "2027-03-19",
      "2027-11-20",
      "2027-11-13",
    ]);
    expect(after.map(({ uid }) => uid)).toEqual(before.map(({ uid }) => uid));
    expect(after[0].sequence).toBeGreaterThan(before[0].sequence);
  });

  it("keeps a name as text", () => {
    const bank = "A; B, C\\n END:VEVENT";
    expect(eventsOf([{ ...larch, bank }], "2026-12-19")[0].summary).toBe(
      `${bank} CD of $10,000 matures`,
    );
  });
});

it("refuses a change that could not be read back, and names the cause", () => {
  const shelf = shelfInMemory([larch]);
  const store = new HoldingStore(() => shelf);
  const { refusal } = store.edit(putting({ ...larch, opened: larch.matures }));
  expect(refusal).toMatch(/^Nothing was changed. Larch.*must be after/);
  expect(store.snapshot().holdings).toEqual([larch]);
  expect(store.edit(putting({ ...larch, note: "Call first" })).refusal).toBeUndefined();
});

it("takes 1,000 CDs, and no more", () => {
  const shelf = shelfInMemory([]);
  const store = new HoldingStore(() => shelf);
  store.edit(putting(...Array.from({ length: 1000 }, (_, id) => ({ ...larch, id: `${id}` }))));
  expect(store.edit(putting(trust)).refusal).toContain("at most 1,000 CDs");
  expect(idsIn(store)).toHaveLength(1000);
});

it("takes changes back one after another", () => {
  const shelf = shelfInMemory([larch]);
  const store = new HoldingStore(() => shelf);
  const edits = [putting({ ...larch, percent: "1" }), putting(trust), removing(larch.id)];
  for (const { undo } of edits.map((edit) => store.edit(edit)).reverse()) undo();
  expect(store.snapshot().holdings).toEqual([larch]);
});

it("does not take back the adding of a CD that another tab has edited", () => {
  const shelf = shelfInMemory([]);
  const [one, two] = [new HoldingStore(() => shelf), new HoldingStore(() => shelf)];
  const adding = one.edit(putting(larch));
  const noting = two.edit(revising(larch, { ...larch, note: "For the roof" }));
  expect(adding.undo()).toMatch(/^That was not undone, since the CD at Larch.* in another tab/);
  expect(one.snapshot().holdings).toHaveLength(1);
  noting.undo();
  expect(adding.undo()).toBeUndefined();
  expect(one.snapshot().holdings).toEqual([]);
});
