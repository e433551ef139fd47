import { allIds, pathOf } from "../lib/content/files";
import { expect, expectAccessible, FIVE_YEARS, open, test, type } from "./support/test";

const LARGEST = "deposit=1000000000&rate=50&term=600&compounding=daily";

const PATHS = [
  ...allIds().map(pathOf),
  ...["/statement", "/match", "/early-withdrawal", "/brokered", "/maturing"].map(
    (path) => `${path}?example`,
  ),
  "/guides",
  "/scenarios",
  "/embed",
  "/reply",
  "/admin",
  "/no-such-page",
  `/results?${FIVE_YEARS}`,
  `/results?${LARGEST}&federal=22&inflation=3`,
  `/results?${FIVE_YEARS}&opened=2026-01-31&payout=monthly&steps=12:5`,
  "/results?deposit=abc&rate=450&term=1.5&compounding=hourly&steps=x",
  `/early-withdrawal?${LARGEST}&after=599&penalty=6m&newApy=50&newTerm=600`,
  "/ladder?deposit=1000000000&rungs=1:50,600:50&renewalApy=50",
  "/ladder?deposit=x&rungs=12:x",
  `/compare?deposit=1000000000&name1=${"W".repeat(60)}&quote1=50&term1=600&quote2=50&term2=1`,
  "/compare?deposit=1&quote1=x",
  "/compare?deposit=9000&type1=brokered&quote1=5&term1=60&callable1=6&type2=note&quote2=4&term2=60",
  "/maturing?balance=31000&renewalApy=1.5&newApy=1&term=12&matures=2025-12-26",
  "/match?deposit=500&rate=4&term=6&paid=10.02",
  "/results?deposit=1000&apy=4&opened=2026-11-15&matures=2028-02-01&periods=calendar&addition=100",
  "/statement?balance=50000&from=2026-01-31&apy=4&date1=2026-02-28&interest1=99.99",
  "/statement?balance=x&from=2026-01-31&apy=4&date1=2025-02-28&interest1=y",
  "/brokered?face=10000&coupon=5&payout=monthly&matures=2036-01-31&settles=2027-02-16&price=101.25&callable=2028-01-31",
  "/brokered?face=10000&coupon=2&payout=semiannually&matures=2030-01-31&settles=2027-02-16&price=94&side=sell&newApy=4",
];

for (const path of PATHS) {
  test(`${path} passes axe in light and dark, and fits 320 px`, async ({ page }) => {
    await open(page, path);
    await expectAccessible(page);
    await page.setViewportSize({ width: 320, height: 640 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
}

test("an error while typing passes axe", async ({ page }) => {
  await open(page, "/");
  await type(page.getByLabel("Deposit", { exact: true }), "ten");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Post comment" }).click();
  await expect(page.locator(".error")).toHaveCount(4);
  await expectAccessible(page);
});
