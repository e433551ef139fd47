import { expect, field, FIVE_YEARS, headline, openGroup, test, type } from "./support/test";

test.use({ javaScriptEnabled: false });

const calculate = (page) => page.getByRole("button", { name: "Calculate" }).click();

test("the form lands on a whole results page at its canonical address", async ({ page }) => {
  await page.goto("/");
  await type(field(page, "Deposit"), "$25,000");
  await type(field(page, "Interest rate"), "5%");
  await type(field(page, "Term"), "1.5");
  await field(page, "Term unit").selectOption("years");
  await field(page, "Compounding").selectOption("daily");
  await calculate(page);
  await expect(page).toHaveURL("/results?deposit=25000&rate=5&term=18&compounding=daily");
  await expect(page.getByText("$25,000 grows to $26,946.97 in 18 months.")).toBeVisible();
  await expect(page.getByRole("img", { name: /Interest earned/ })).toBeVisible();
  for (const name of ["Year by year", "The same deposit and term", "The same interest rate"]) {
    await expect(page.getByRole("table", { name })).toBeVisible();
  }
  await expect(page.getByRole("button", { name: "Copy link" })).toBeHidden();
});

test("bad input comes back as typed, with a message beside each field", async ({ page }) => {
  await page.goto("/");
  await type(field(page, "Deposit"), '"><b>10');
  await type(field(page, "Term"), "1.5");
  await calculate(page);
  await expect(field(page, "Deposit")).toHaveValue('"><b>10');
  await expect(field(page, "Deposit")).toHaveAccessibleDescription(/must be an amount/);
  await expect(field(page, "Term")).toHaveAccessibleDescription(/could be months or years/);
  await expect(page.locator("head meta[name=robots]")).toHaveAttribute("content", "noindex");
});

test("a spare row adds a rate change", async ({ page }) => {
  await page.goto(`/results?${FIVE_YEARS}`);
  await openGroup(page, "Rate changes");
  await type(page.locator("[name=stepAfter1]"), "12");
  await type(page.locator("[name=stepPercent1]"), "5.5");
  await calculate(page);
  await expect(page).toHaveURL(`/results?${FIVE_YEARS}&steps=12:5.5`);
});

test("My CDs says why it needs script", async ({ page }) => {
  await page.goto("/my-cds");
  await expect(page.locator(".my-cds .notice")).toBeVisible();
});

test("a calculator in a guide is visible", async ({ page }) => {
  await page.goto("/guides/taxes-on-cd-interest");
  await expect(headline(page)).toBeVisible();
});

for (const [path, label, typed, answer] of [
  ["/match?example", "Interest the bank paid", "1", "That looks like one credit"],
  ["/early-withdrawal?example", "New APY", "9", "Switch"],
  ["/statement?example", "Credit 3: Interest credited", "170.41", "$2.00 less than expected"],
  ["/goal", "Target", "12,517.96", "$10,000.00"],
  ["/ladder", "Total deposit", "5", "$0.67"],
  ["/compare", "Offer 2: Term", "12", "The 12-month CD at 4%"],
  ["/maturing?example", "Another bank pays", "1", "Renew it"],
]) {
  test(`${path} works`, async ({ page }) => {
    await page.goto(path);
    await type(field(page, label), typed);
    await calculate(page);
    await expect(page).toHaveURL(new RegExp(`${path.split("?")[0]}\\?(?!.*Unit=)`));
    await expect(headline(page)).toHaveText(answer);
  });
}

test("/goal can be turned to another unknown", async ({ page }) => {
  await page.goto("/goal");
  await field(page, "Solve for").selectOption("Term");
  await calculate(page);
  await type(field(page, "Deposit"), "10000");
  await calculate(page);
  await expect(headline(page)).toHaveText("186 months");
});
