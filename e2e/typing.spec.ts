import { ENDPOINTS } from "../lib/tools/list";
import { expect, open, test } from "./support/test";

test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

const TAXES = { federal: "22", state: "5.75" };
const TERMS = { deposit: "10,500.25", percent: "4.10", term: "61" };
const DATES = { opened: "3/4/2025", matures: "4/4/2030" };
const STEP = { stepAfter1: "12", stepPercent1: "4.25" };
const SCENARIO = "deposit=10500.25&term=61&opened=2025-03-04&steps=12:4.25";
const PENALTY = {
  penalty: "180",
  newApy: "4.2",
  newTerm: "60",
  atLeast: "50",
  fee: "25",
  charged: "800",
  amount: "5,000",
};
const LEAVING = "penalty=180d&newApy=4.2&newTerm=60&atLeast=%2450&fee=25&charged=800&amount=5000";
const offer = (row, name, quote, term, laterApy) =>
  Object.fromEntries(
    Object.entries({ name, quote, term, laterApy }).map(([column, text]) => [column + row, text]),
  );

/**
 * A page, the choices to make and rows to add, what to type in each of its boxes, and the same as a
 * query. Where a box holds an example, the text starts with the example's own first digit.
 */
const VISITS = [
  {
    path: "/",
    add: "rate change",
    typed: { ...TERMS, ...DATES, addition: "100", ...TAXES, inflation: "2.5", ...STEP },
    query: `${SCENARIO}&rate=4.1&addition=100&lastAddition=before&federal=22&state=5.75&inflation=2.5`,
  },
  {
    path: "/goal",
    add: "rate change",
    typed: {
      target: "25,000",
      percent: "4.10",
      term: "61",
      ...DATES,
      addition: "100",
      ...TAXES,
      inflation: "2.5",
      ...STEP,
    },
    query:
      "target=25000&solve=deposit&rate=4.1&term=61&opened=2025-03-04&steps=12:4.25&addition=100&lastAddition=before&federal=22&state=5.75&inflation=2.5",
  },
  {
    path: "/match",
    add: "rate change",
    typed: { ...TERMS, paid: "2,450.17", ...DATES, ...STEP },
    query: `${SCENARIO}&apy=4.1&paid=2450.17`,
  },
  {
    path: "/statement",
    add: "credit",
    typed: {
      balance: "42,180.55",
      from: "8/31/2026",
      percent: "4.75",
      date1: "9/30",
      interest1: "161.19",
      date2: "10/31",
      interest2: "167.21",
    },
    query:
      "balance=42180.55&from=2026-08-31&apy=4.75&date1=2026-09-30&interest1=161.19&date2=2026-10-31&interest2=167.21",
  },
  {
    path: "/early-withdrawal",
    add: "rate change",
    typed: {
      balance: "52,310.44",
      percent: "3.0",
      left: "20",
      matures: "8/15/2028",
      on: "12/19/2026",
      ...PENALTY,
      deposit: "50,000",
      ...STEP,
    },
    query: `balance=52310.44&apy=3&matures=2028-08-15&on=2026-12-19&deposit=50000&steps=12:4.25&${LEAVING}`,
  },
  {
    path: "/early-withdrawal",
    choose: { knows: "history" },
    typed: { ...TERMS, after: "9", ...PENALTY, ...DATES, on: "12/19/2026" },
    query: `deposit=10500.25&apy=4.1&term=61&opened=2025-03-04&on=2026-12-19&${LEAVING}`,
  },
  {
    path: "/brokered",
    choose: { side: "sell", payout: "semiannually", call: "yes" },
    typed: {
      description: "LARCH BK CD 4.3% 11/20/2029",
      face: "10,000",
      coupon: "4.35",
      matures: "6/17/2029",
      settles: "12/21/2026",
      quote: "100.42",
      newApy: "4.05",
      callable: "6/17/2027",
      commission: "10",
      issued: "6/17/2026",
    },
    query:
      "side=sell&payout=semiannually&face=10000&coupon=4.35&matures=2029-06-17&settles=2026-12-21&price=100.42&newApy=4.05&callable=2027-06-17&commission=10&issued=2026-06-17",
  },
  {
    path: "/ladder?deposit=50000&rungs=12:4,24:4",
    typed: {
      deposit: "50,500",
      opened: "12/19/2026",
      rungTerm1: "18",
      rungApy1: "4.2",
      rungAmount1: "20,000",
      rungTerm2: "24",
      rungApy2: "4.0",
      rungAmount2: "30,500",
      renewalApy: "3.5",
      horizon: "48",
      shortApy: "3.25",
    },
    query:
      "rungs=18:4.2:20000,24:4:30500&opened=2026-12-19&renewalApy=3.5&horizon=48&shortApy=3.25",
  },
  {
    path: "/compare",
    choose: { type1: "brokered", type2: "bill-investment" },
    typed: {
      deposit: "10,500",
      horizon: "24",
      ...TAXES,
      ...offer(1, "B", "4.45", "18", "3.5"),
      ...offer(2, "T", "3.95", "2", "3.6"),
      price1: "99.9",
      callable1: "6",
      issued: "12/22/2026",
    },
    query:
      "deposit=10500&horizon=24&federal=22&state=5.75&issued=2026-12-22&name1=B&type1=brokered&quote1=4.45&term1=18&laterApy1=3.5&price1=99.9&callable1=6" +
      "&name2=T&type2=bill-investment&quote2=3.95&term2=2&laterApy2=3.6",
  },
  {
    path: "/maturing",
    typed: {
      balance: "31,000",
      renewalApy: "1.5",
      term: "12",
      newApy: "4.0",
      idle: "5",
      matures: "12/26/2036",
      grace: "10",
    },
    query: "balance=31000&renewalApy=1.5&term=12&newApy=4&idle=5d&matures=2036-12-26&grace=10",
  },
];

const endpointOf = (path) =>
  ENDPOINTS.find(({ tool }) => tool.path === (path === "/" ? "/results" : path.split("?")[0]));

test("every tool is visited", () => {
  expect(new Set(VISITS.map(({ path }) => endpointOf(path))).size).toBe(ENDPOINTS.length);
});

for (const { path, choose = {}, add, typed, query } of VISITS) {
  test(`${path} ${Object.values(choose)} computes what is typed into each of its boxes`, async ({
    page,
    request,
  }) => {
    await open(page, path);
    for (const [name, value] of Object.entries(choose))
      await page.locator(`select[name=${name}]`).selectOption(value);
    for (const summary of await page.locator(".group > summary, .block summary").all())
      await summary.tap();
    if (add) await page.getByRole("button", { name: `Add ${add}` }).tap();

    for (const [name, text] of Object.entries(typed)) {
      const box = page.locator(`.bench input[name=${name}]`);
      await box.tap();
      await page.keyboard.type(text);
      await expect(box).toHaveValue(text);
    }
    const boxes = await page
      .locator(".bench input[type=text]")
      .evaluateAll((all) => all.map(({ name }) => name));
    expect(Object.keys(typed)).toEqual(expect.arrayContaining(boxes));

    const reply = await (await request.get(`${endpointOf(path).apiPath}?${query}`)).json();
    await expect(page.locator(".sentence")).toHaveText(reply.summary);
    await expect(page.locator(".error, .waiting")).toHaveCount(0);
    const linked = () => endpointOf(path).answer(new URL(page.url()).search).reply;
    await expect.poll(() => JSON.parse(JSON.stringify(linked() ?? null))).toEqual(reply);
  });
}
