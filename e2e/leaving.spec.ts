import { expect, field, headline, open, openGroup, test, type } from "./support/test";

// Expected figures were worked out apart from this code.

test.beforeEach(({ page }) => page.clock.setFixedTime(new Date(2026, 11, 18, 12)));

test("whether to break a CD needs only its statement, with no counting", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "/early-withdrawal");
  await type(field(page, "Balance"), "$52,310.44");
  await type(field(page, "APY"), "3.0");
  await type(field(page, "Maturity date"), "8/15/2028");
  await type(field(page, "Penalty"), "180 days");
  await type(field(page, "New APY"), "4.2");
  await expect(field(page, "Leaving on")).toHaveValue("12/18/2026");
  // 52,310.44 × 12 × (1.03^(1/12) − 1) × 180/365
  await expect(page.locator(".sentence")).toContainText("a penalty of $763.47");
  await expect(headline(page)).toHaveText("Switch");
  await expect(page.locator(".answer")).not.toContainText(/principal|put in/i);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(page.locator(".peek div")).toHaveAttribute("data-figure", "Switch");
});

test("the form turns to the CD's history, and takes the disclosure's words", async ({ page }) => {
  await open(page, "/early-withdrawal");
  await field(page, "Start from").selectOption("The deposit and time held");
  await type(field(page, "Deposit"), "100000");
  await type(field(page, "APY"), "3");
  await type(field(page, "Term"), "12");
  await type(field(page, "Withdraw after"), "6");
  await type(field(page, "Penalty"), "$25 plus 3%");
  await expect(page.locator(".sentence")).toContainText("a penalty of $3,025.00");
  await expect(page).toHaveURL(/\?deposit=100000.*after=6&penalty=3%25&fee=25$/);
});

test("a broker's description fills in the CD, which settles on the next weekday", async ({
  page,
}) => {
  await open(page, "/brokered");
  await type(field(page, "Broker’s description"), "LARCH BK CD 3.65000% 11/20/2027");
  await type(field(page, "Face value"), "10000");
  await field(page, "Pays").selectOption("Semiannually");
  await type(field(page, "Price"), "100.75");
  await expect(field(page, "Coupon")).toHaveValue("3.65");
  await expect(field(page, "Maturity date")).toHaveValue("11/20/2027");
  await expect(field(page, "Settlement date")).toHaveValue("12/21/2026");
  await expect(page.locator(".waiting li")).toHaveText(["Whether it is callable"]);
  await field(page, "Is it callable?").selectOption("no");
  // A dollar a day for the 31 days since November 20.
  await expect(page.locator(".answer")).toContainText("Accrued interest$31.00");
  await expect(page.getByText("is not insured")).toBeVisible();
  await field(page, "I am").selectOption("sell");
  await type(field(page, "Price"), "99");
  await expect(headline(page)).toHaveText("$9,931.00");
  await expect(page.getByText("a loss only if you sell")).toBeVisible();
});

test("a long table says that it has more, and always shows the principal coming back", async ({
  page,
}) => {
  await open(
    page,
    "/brokered?face=10000&coupon=4&payout=monthly&matures=2030-01-15&settles=2027-01-15&price=100",
  );
  const table = page.getByRole("table", { name: "Up to maturity" });
  await expect(table.getByRole("row").last()).toContainText(/Jan 15, 2030.*\$10,000\.00/);
  await expect(table.getByRole("rowheader")).toHaveCount(9);
  await page.getByRole("button", { name: "Show all 36 rows" }).click();
  await expect(table.getByRole("rowheader")).toHaveCount(36);
});

test("a penalty is said back as it is typed, in words or with the controls alone", async ({
  page,
}) => {
  await open(page, "/early-withdrawal?deposit=100000&rate=5&term=12&after=2");
  const readAs = "180 days’ interest on the deposit, but no more than the interest earned";
  await type(field(page, "Penalty"), "the lesser of 180 days' dividends or all dividends earned");
  await expect(page.locator(".understood")).toContainText(readAs);
  // 100,000 × ((1 + 0.05/12)² − 1)
  await expect(page.locator(".sentence")).toContainText("a penalty of $835.07");

  await page.getByRole("button", { name: "180 days" }).click();
  await expect(page.locator(".sentence")).toContainText("a penalty of $2,465.75");
  await openGroup(page, "Penalty details");
  await field(page, "Penalty limit").selectOption("What it earned");
  await expect(page.locator(".understood")).toContainText(readAs);
  await expect(page.locator(".sentence")).toContainText("a penalty of $835.07");
});

test("under a verdict on switching, the chart and the table are about switching", async ({
  page,
}) => {
  await open(
    page,
    "/early-withdrawal?balance=10000&apy=3&left=24&penalty=1%25&amount=2500&newApy=5",
  );
  await expect(page.getByRole("img", { name: /Gain or loss from switching/ })).toBeAttached();
  // A month on, 10,000 × 1.03^(1/12) − 2,500 stays in.
  await expect(page.locator(".details tbody tr").first()).toContainText("$7,524.66");
});
