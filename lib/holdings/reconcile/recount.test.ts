import { strToU8 } from "fflate";
import { expect, it } from "vitest";
import { parseParams } from "../../tools/tool";
import { holdingsCsv } from "../csv";
import { totalEarned } from "../earned";
import { forEditing } from "../entering";
import { editFor } from "../saving";
import { assumptionsOf } from "../assumptions";
import { lacksEarlierInterest } from "../held";
import { paramsOf } from "../holding";
import { readHoldings } from "../import/read";
import { holdingFormOn } from "../typed-form";
import { movedQuestion } from "../moved-question";
import { applying, reconcile } from "./reconcile";
import { withRecount } from "./recount";
import { dated } from "./trade";
import { redatingIn } from "./typed-over";

const TODAY = "2026-12-25";
const OPENED = {
  id: "a",
  bank: "Larch",
  deposit: "50000.00",
  percent: "4",
  kind: "apy",
  opened: "2025-03-01",
  matures: "2028-03-01",
};
const moving = (cd, deposit, asOf, day) =>
  movedQuestion({ ...cd, deposit, asOf }, forEditing(cd), TODAY).field.read(day)([cd])[0];
const edited = (cd, changes) => editFor({ ...cd, ...changes }, forEditing(cd), TODAY)([cd])[0];
const MISTYPED = moving(OPENED, "65300.00", "2026-11-30", "6/15/2026");

/** A balance is the deposit, the sum that moved and the interest. */
function interestIn(balance, asOf, day) {
  const growth = (from) => 1.04 ** ((Date.parse(asOf) - Date.parse(from)) / 864e5 / 365);
  return balance - 50000 - (balance - 50000 * growth("2025-03-01")) / growth(day);
}
const expectEarned = ({ earned }, ...story) =>
  expect(Math.abs(totalEarned(earned) - interestIn(...story))).toBeLessThan(0.25);

it("keeps the day on which money moved, and shows it", () => {
  expect(assumptionsOf(MISTYPED).join()).toContain("added or taken out on Jun 15, 2026");
  expectEarned(MISTYPED, 65300, "2026-11-30", "2026-06-15");
});

it.each([
  [{ deposit: "63500.00" }, [63500, "2026-11-30", "2026-06-15"]],
  [{ deposit: "45300.00" }, [45300, "2026-11-30", "2026-06-15"]],
  [{ movedOn: "2025-09-01" }, [65300, "2026-11-30", "2025-09-01"]],
  [{ movedOn: undefined }, [65300, "2026-11-30", "2026-11-30"]],
  [{ asOf: "2026-10-31" }, [65300, "2026-10-31", "2026-06-15"]],
  [{ asOf: "2026-12-15" }, [65300, "2026-12-15", "2026-06-15"]],
])("counts the interest again after the correction %o", (changes, story) => {
  expectEarned(edited(MISTYPED, changes), ...story);
});

it("forgets a move that the right balance does not show, or that is started over", () => {
  // 50,000 × 1.04^(639/365)
  for (const changes of [{ deposit: "53553.79" }, { deposit: "50000.00", asOf: undefined }]) {
    const { movedOn, movedBetween } = edited(MISTYPED, changes);
    expect([movedOn, movedBetween]).toEqual([undefined, undefined]);
  }
});

it("corrects the day after a later balance has come", () => {
  const later = { deposit: (65300 * 1.04 ** (20 / 365)).toFixed(2), asOf: "2026-12-20" };
  const mended = edited(edited(MISTYPED, later), { movedOn: "2026-02-01" });
  expectEarned(mended, Number(later.deposit), "2026-12-20", "2026-02-01");
});

it("does not take money that was added for interest that is missing", () => {
  const twice = edited(MISTYPED, { deposit: "200000.00", asOf: TODAY });
  const late = { ...OPENED, asOf: "2026-01-01" };
  expect(
    [MISTYPED, twice, moving(late, "20000.00", "2026-11-30", "11/1/2026")].map(
      lacksEarlierInterest,
    ),
  ).toEqual([false, false, true]);
});

it("refuses a day that is not between the two balances", () => {
  const params = paramsOf(MISTYPED);
  const faults = (movedOn) =>
    parseParams(holdingFormOn(TODAY, params), { ...params, movedOn }).errors;
  expect(faults("12/1/2026")[0].message).toContain("from 3/1/2025 to 11/30/2026");
  expect(faults("11/30/2026")).toEqual([]);
});

async function taking(text, source, ...answers) {
  const { holdings } = await readHoldings(strToU8(text), TODAY);
  const [found] = reconcile(holdings, [MISTYPED], source, { undated: TODAY });
  const { change } = dated(found, redatingIn(found, TODAY), ...answers);
  return applying(change, change.kind === "changed", TODAY)([MISTYPED])[0];
}

it("comes back whole from our CSV, and takes corrections there", async () => {
  const csv = holdingsCsv([MISTYPED]);
  expect((await readHoldings(strToU8(csv), TODAY)).holdings).toEqual([MISTYPED]);
  const balance = await taking(csv.replace("65300.00", "63500"), "copy", "11/30/2026");
  expectEarned(balance, 63500, "2026-11-30", "2026-06-15");
  const day = await taking(csv.replace("2026-06-15", "2026-01-20"), "copy");
  expectEarned(day, 65300, "2026-11-30", "2026-01-20");
});

it("forgets a move that is after the balance of a file", () => {
  const older = { ...MISTYPED, deposit: "51000.00", asOf: "2025-09-01", earned: undefined };
  expect(withRecount(MISTYPED, older)).toEqual({
    ...OPENED,
    deposit: "51000.00",
    asOf: "2025-09-01",
  });
});

it("does not count twice what another device has corrected", async () => {
  const there = edited(MISTYPED, { movedOn: "2026-01-20" });
  expect(await taking(holdingsCsv([there]), "copy")).toEqual(there);
});

it("takes a corrected balance from a sheet with no dates", async () => {
  const sheet = "Bank,Balance,APY,Opened,Due\nLarch,63500,4,3/1/2025,3/1/2028";
  expectEarned(await taking(sheet, "file", "11/30/2026"), 63500, "2026-11-30", "2026-06-15");
});

it("asks when money moved, where a typo had hidden it", async () => {
  // 50,000 × 1.04^(639/365)
  const hidden = edited(OPENED, { deposit: "53553.79", asOf: "2026-11-30" });
  const story = [73553.79, "2026-11-30", "2025-06-15"];
  expectEarned(moving(hidden, "73553.79", "2026-11-30", "6/15/2025"), ...story);

  const csv = holdingsCsv([hidden]).replace("53553.79", "73553.79");
  const { holdings } = await readHoldings(strToU8(csv), TODAY);
  const [found] = reconcile(holdings, [hidden], "copy");
  const { change, asked } = dated(found, redatingIn(found, TODAY), "11/30/2026", "6/15/2025");
  expect(asked[1].trade.field.label).toBe("When did you add money?");
  expectEarned(applying(change, true, TODAY)([hidden])[0], ...story);
});

it("does not take a known sum for part of a move that a typo had hidden", () => {
  const grown = 10000 * 1.04 ** (303 / 365);
  const told = { ...OPENED, added: "10000.00:2026-01-31" };
  const hidden = edited(told, { deposit: (53553.79 + grown).toFixed(2), asOf: "2026-11-30" });
  const { earned } = moving(hidden, (73553.79 + grown).toFixed(2), "2026-11-30", "6/15/2025");
  const right = interestIn(73553.79, "2026-11-30", "2025-06-15") + grown - 10000;
  expect(Math.abs(totalEarned(earned) - right)).toBeLessThan(0.25);
});
