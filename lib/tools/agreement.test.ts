import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { endDate, toIsoDate } from "../cd/dates";
import { finish } from "../cd/search";
import { COMPOUNDINGS, PAYOUTS } from "../cd/terms";
import { anyTerms, ask, SEEDED } from "../cd/testing/scenarios";
import { searchPositions } from "../holdings/held";
import { linksFrom } from "../holdings/tool-links";
import { writeQuery } from "../query/write-query";
import { brokeredTool } from "./brokered/tool";
import { brokeredHeadline } from "./brokered/words";
import { earlyWithdrawalTool } from "./early-withdrawal/tool";
import { withdrawalHeadline } from "./early-withdrawal/words";
import { parseLink } from "./links";
import { scenarioTool } from "./scenario/tool";
import { queryOf } from "./tool";

// Seeded properties that hold the tools to each other.

const check = (runs, ...property) =>
  fc.assert(fc.property(...property), { ...SEEDED, numRuns: runs, unbiased: true });
const whole = (min, max) => fc.integer({ min, max });
const hundredths = (min, max) => whole(min, max).map((count) => String(count / 100));
const text = (arbitrary) => arbitrary.map(String);
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
/** Half of them at or beside a month's end, where the conventions part. */
const day = fc.oneof(
  whole(19_000, 23_000).map(toIsoDate),
  fc
    .tuple(whole(0, 72), whole(0, 2))
    .map(([count, back]) =>
      endDate(endDate("2023-01-31", { count, unit: "months" }), { count: -back, unit: "days" }),
    ),
);

const leaving = fc
  .tuple(
    fc.oneof(
      fc.record({
        deposit: text(whole(5000, 300_000)),
        term: text(whole(25, 60)),
        after: text(whole(0, 24)),
        opened: maybe(day),
      }),
      fc.record({
        balance: text(whole(11_000, 12_000)),
        deposit: fc.constant("10000"),
        left: text(whole(1, 48)),
        on: maybe(day),
      }),
    ),
    fc.record({
      rate: hundredths(10, 600),
      compounding: fc.constantFrom(...COMPOUNDINGS),
      penalty: fc.constantFrom("90d", "6m", "12m", "1%", "all", "0"),
      atLeast: maybe(fc.constantFrom("$25", "30d")),
      amount: maybe(fc.constantFrom("1000", "50%")),
      charged: maybe(text(whole(1, 900))),
      newApy: hundredths(10, 700),
    }),
  )
  .map(([standing, rest]) => ({ ...standing, ...rest }));

const brokered = fc
  .record({
    face: text(whole(1, 250).map((count) => count * 1000)),
    coupon: hundredths(50, 600),
    payout: fc.constantFrom(...PAYOUTS),
    issued: day,
    length: fc.oneof(
      whole(2, 60).map((count) => ({ count, unit: "months" })),
      whole(40, 1800).map((count) => ({ count, unit: "days" })),
    ),
  })
  .map(({ length, ...cd }) => ({ ...cd, matures: endDate(cd.issued, length), settles: cd.issued }));

const headlineOf = (tool, headline, params) =>
  headline(tool.compute(parseLink(tool, writeQuery(params)).input));

const advised = (gain, go, stay) => [
  gain > 0 ? go : stay,
  ...(Math.abs(gain) < 10 ? ["About the same"] : []),
];

describe("a headline agrees with the sign of its gain", () => {
  it("on leaving early, where the gain also agrees with the break-even APY", () => {
    check(200, leaving, (params) => {
      const { gain, breakEvenApy } = ask("early-withdrawal", writeQuery(params));
      const { figure } = headlineOf(earlyWithdrawalTool, withdrawalHeadline, params);
      expect(advised(gain, "Switch", "Keep it")).toContain(figure);
      const lead = params.newApy - (breakEvenApy ?? Infinity);
      if (Math.abs(lead) > 0.015) expect(Math.sign(gain)).toBe(Math.sign(lead));
    });
  });

  it("on selling, likewise", () => {
    check(100, brokered, hundredths(9700, 10_300), hundredths(10, 700), (cd, price, newApy) => {
      const params = { ...cd, price, newApy, side: "sell" };
      const { switchGain, breakEvenApy } = ask("brokered", writeQuery(params));
      const { figure } = headlineOf(brokeredTool, brokeredHeadline, params);
      expect(advised(switchGain, "Sell", "Hold it")).toContain(figure);
      if (Math.abs(newApy - breakEvenApy) > 0.015)
        expect(Math.sign(switchGain)).toBe(Math.sign(newApy - breakEvenApy));
    });
  });
});

describe("one CD gives one figure wherever it is entered", () => {
  it("a bank's, in the calculator, a comparison, a ladder and early withdrawal", () => {
    check(
      100,
      hundredths(10_000, 30_000_000),
      hundredths(1, 700),
      whole(1, 120),
      (deposit, apy, term) => {
        const { finalBalance } = ask("cd", `deposit=${deposit}&apy=${apy}&term=${term}`);
        expect([
          ask("compare", `deposit=${deposit}&quote1=${apy}&term1=${term}&quote2=0&term2=1`)
            .offers[0].afterTaxValue,
          ask("ladder", `deposit=${deposit}&rungs=${term}:${apy}`).rungs[0].finalBalance,
          ask("early-withdrawal", `balance=${deposit}&apy=${apy}&left=${term}&penalty=0`).keepValue,
        ]).toEqual([finalBalance, finalBalance, finalBalance]);
      },
    );
  });

  it("a bank's, from its history and from its balance, to within the rounding of three figures", () => {
    const cd = fc.record({
      kind: fc.constantFrom("rate", "apy"),
      compounding: fc.constantFrom(...COMPOUNDINGS),
      percent: hundredths(10, 600),
    });
    check(100, cd, whole(1, 48), whole(1, 48), ({ kind, compounding, percent }, after, left) => {
      const shared = `deposit=50000&${kind}=${percent}&compounding=${compounding}&penalty=6m&newApy=4`;
      const history = ask("early-withdrawal", `${shared}&term=${after + left}&after=${after}`);
      const midway = ask("early-withdrawal", `${shared}&balance=${history.balance}&left=${left}`);
      expect(Math.abs(history.gain - midway.gain)).toBeLessThan(0.035);
    });
  });

  it("a broker's, in My CDs and in its links to the calculator and to selling", () => {
    check(150, brokered, ({ face, coupon, payout, issued, matures }) => {
      const holding = {
        id: "1",
        brokered: "yes",
        deposit: face,
        percent: coupon,
        kind: "rate",
        payout,
        opened: issued,
        matures,
      };
      const [position] = finish(searchPositions([holding], issued));
      const links = linksFrom(position, issued);
      const [results, sale] = [links.Results, links["Sell early"]].map(
        (link) => new URLSearchParams(link.split("?")[1]),
      );
      sale.set("settles", issued);
      // The list does not know whether a CD is callable, so its link asks.
      expect(sale.get("call")).toBe("unknown");
      sale.set("call", "no");
      const payments = ask("brokered", `${sale}&price=100`).payments.map(
        ({ date, interest }) => `${date} ${interest}`,
      );
      expect(
        position.credits.map(({ date, interest }) => `${date} ${interest.toFixed(2)}`),
      ).toEqual(payments);
      expect(position.apy.toFixed(2)).toBe(ask("brokered", `${sale}&price=100`).apy);
      expect(
        ask("cd", results).schedule.map(({ date, interest }) => `${date} ${interest}`),
      ).toEqual(payments);
    });
  });

  it("a broker's APY, with dates and in a comparison with none, but for the real days", () => {
    check(100, brokered, whole(12, 60), hundredths(9700, 10_300), (cd, term, price) => {
      const matures = endDate(cd.issued, { count: term, unit: "months" });
      const dated = ask("brokered", writeQuery({ ...cd, matures, price }));
      const offer = `type1=brokered&quote1=${cd.coupon}&term1=${term}&price1=${price}&payout1=${cd.payout}&name1=it`;
      const { offers } = ask("compare", `deposit=10000&${offer}&quote2=0&term2=1`);
      expect(Math.abs(offers.find(({ name }) => name === "it").apy - dated.apy)).toBeLessThan(
        0.025,
      );
    });
  });
});

// A statement has no field for a rate change or an addition.
it("every dated schedule that the calculator prints passes the statement check", () => {
  const cd = fc.record({
    deposit: text(whole(10_000, 250_000)),
    kind: fc.constantFrom("rate", "apy"),
    percent: hundredths(100, 600),
    term: fc.oneof(
      text(whole(2, 24)),
      whole(40, 700).map((count) => `${count}d`),
    ),
    compounding: fc.constantFrom(...COMPOUNDINGS),
    opened: day,
    basis: fc.constantFrom("365", "365", "actual", "360"),
    rounding: fc.constantFrom("end", "credit", "cut"),
    periods: maybe(fc.constant("calendar")),
    payout: maybe(fc.constantFrom(...PAYOUTS)),
  });
  check(300, cd, ({ kind, percent, ...terms }) => {
    const { schedule } = ask("cd", writeQuery({ ...terms, [kind]: percent }));
    // A credit on the opening day itself is before any balance that a statement could start from.
    const [start] = schedule.filter(({ date }) => date === terms.opened);
    // Nor does a statement tell how much of its starting balance is interest that is yet to be paid out.
    fc.pre(!start || Number(start.end) === Number(terms.deposit) || !terms.payout);
    const lines = schedule.filter((row) => row !== start);
    const credits = lines.map(
      ({ date, interest }, index) => `&date${index + 1}=${date}&interest${index + 1}=${interest}`,
    );
    const { finding } = ask(
      "statement",
      `balance=${lines[0].start}&from=${terms.opened}&${kind}=${percent}${credits.join("")}`,
    );
    // One credit by an unusual method may be chance, and is not called right. It is never called short.
    expect(finding.answer).toMatch(lines.length > 1 ? /exact/ : /exact|near|more/);
  });
});

describe("a reply's query gives the same reply", () => {
  const holds = (name) => (query) => {
    const reply = ask(name, query);
    expect(reply.errors).toBeUndefined();
    expect(ask(name, reply.query)).toEqual(reply);
  };

  it("for any scenario", () =>
    check(
      60,
      anyTerms.map((terms) => queryOf(scenarioTool, terms)),
      holds("cd"),
    ));
  it("for leaving", () => check(100, leaving.map(writeQuery), holds("early-withdrawal")));
  it("for a trade", () =>
    check(
      60,
      brokered.map((cd) => writeQuery({ ...cd, yield: "4.2" })),
      holds("brokered"),
    ));
});
