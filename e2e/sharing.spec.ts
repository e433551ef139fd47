import { once } from "node:events";
import { createServer } from "node:http";
import { TEST_ORIGIN } from "../scripts/support/processes";
import { expect, field, FIVE_YEARS, headline, open, test, type } from "./support/test";

test("a link unfurls into its own image", async ({ page, request }) => {
  const imageOf = async (query) => {
    await page.goto(`/results?${query}`);
    const address = await page.locator("meta[property='og:image']").getAttribute("content");
    return (await request.get(address.replace(TEST_ORIGIN, ""))).body();
  };
  const [first, second] = [
    await imageOf(FIVE_YEARS),
    await imageOf(`${FIVE_YEARS}&payout=monthly`),
  ];
  expect([first.toString("ascii", 1, 4), first.readUInt32BE(16), first.readUInt32BE(20)]).toEqual([
    "PNG",
    1200,
    630,
  ]);
  expect(first.equals(second)).toBe(false);
});

test("a shared tool's page is headed by its subject, and unfurls into its own answer", async ({
  page,
  request,
}) => {
  await open(page, "/maturing?balance=31000&renewalApy=1.5&newApy=4&term=12");
  await expect(page.locator("h1")).toHaveText("Renew a $31,000 CD at 1.5%, or move it to 4%?");
  const address = await page.locator("meta[property='og:image']").getAttribute("content");
  expect(address).toContain("page=/maturing&balance=31000");
  expect((await request.get(address.replace(TEST_ORIGIN, ""))).headers()["content-type"]).toBe(
    "image/png",
  );
});

test("a popular page calls its rate an example until it is changed, and has no table of equal rows", async ({
  page,
}) => {
  await open(page, "/results?deposit=10000&apy=4&term=12&compounding=monthly");
  await expect(page.getByText("4% APY is an example")).toBeVisible();
  await expect(page.getByText("With other compounding")).toHaveCount(0);
  await type(field(page, "APY"), "4.1");
  await expect(page.getByText("is an example")).toHaveCount(0);
});

test("the schedule and the reminder download", async ({ page, request }) => {
  await page.goto(`/results?${FIVE_YEARS}&opened=2026-03-14`);
  for (const [name, file] of [
    ["Schedule as CSV", "cd-schedule.csv"],
    ["Maturity reminder", "cd-maturity.ics"],
  ]) {
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("link", { name }).click(),
    ]);
    expect(download.suggestedFilename()).toBe(file);
  }
  expect(await (await request.get(`/api/v1/cd.ics?${FIVE_YEARS}`)).json()).toMatchObject({
    errors: [{ field: "opened" }],
  });
});

test("a printed page has the answer, the chart and the table, and no form", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}`);
  await expect(page.getByRole("application")).toBeVisible();
  await page.emulateMedia({ media: "print" });
  await expect(headline(page)).toBeVisible();
  await expect(page.getByRole("img", { name: /Interest earned/ })).toBeVisible();
  await expect(page.getByRole("table", { name: "Year by year" })).toBeVisible();
  await expect(field(page, "Deposit")).toBeHidden();
});

test("a printout names every input, and a usual one fits one page", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}&opened=2026-03-14&federal=22&state=5&inflation=3`);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".entered")).toBeVisible();
  await expect(page.locator(".entered")).toContainText(
    /Opening date: 3\/14\/2026.*Federal tax: 22% · State tax: 5%/,
  );
  const pdf = (await page.pdf({ format: "Letter" })).toString("latin1");
  expect(pdf.match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("the snippet works on another origin, where no other page can be framed", async ({
  browser,
  baseURL,
}) => {
  const page = await browser.newPage();
  await page.goto(`${baseURL}/results?${FIVE_YEARS}`);
  const snippet = (await page.locator(".keep code").textContent()).replace(TEST_ORIGIN, baseURL);
  const blog = createServer((_, response) =>
    response
      .setHeader("Content-Type", "text/html")
      .end(`${snippet}<iframe src="${baseURL}/"></iframe>`),
  );
  await once(blog.listen(0, "127.0.0.1"), "listening");

  await page.goto(`http://127.0.0.1:${blog.address().port}`);
  const [embedded, refused] = [0, 1].map((index) =>
    page.locator("iframe").nth(index).contentFrame(),
  );
  await expect(headline(embedded)).toHaveText("$12,517.96");
  await type(field(embedded, "Deposit"), "20000");
  await expect(headline(embedded)).toHaveText("$25,035.92");
  await expect(headline(refused)).toHaveCount(0);
  await page.close();
  blog.close();
});
