import { expect, field, FIVE_YEARS, headline, open, openGroup, test, type } from "./support/test";

test("match explains a figure, and links to the scenario that gives it", async ({ page }) => {
  await open(page, "/match?deposit=100000&rate=4.94&term=18&compounding=semiannually&paid=7558.99");
  await expect(page.locator(".sentence")).toContainText("exact if the CD matured 2 days early");
  await type(field(page, "Interest the bank paid"), "9000");
  await expect(page.getByRole("heading", { name: "What to ask the bank" })).toBeVisible();
  await type(field(page, "Interest the bank paid"), "7,558.99");
  await page.getByRole("link", { name: "See this scenario" }).first().click();
  await expect(headline(page)).toHaveText("$107,558.99");
});

test("early withdrawal gives the published gain", async ({ page }) => {
  await open(
    page,
    "/early-withdrawal?deposit=212000&apy=1&term=23&compounding=annually&after=0&penalty=12m",
  );
  await type(field(page, "New APY"), "2.25");
  await expect(page.getByText("Switching to 2.25% APY leaves you $2,942.40 more")).toBeVisible();
  await expect(page.getByRole("img", { name: /Gain or loss/ })).toBeAttached();
});

test("goal carries its answer over to the next question", async ({ page }) => {
  await open(page, "/goal");
  await expect(headline(page)).toHaveText("$15,977.05");
  await field(page, "Solve for").selectOption("Term");
  await expect(field(page, "Deposit")).toHaveValue("15,977.05");
  await expect(headline(page)).toHaveText("60 months");
  await type(field(page, "Interest rate"), "0");
  await expect(headline(page)).toHaveText("Out of reach");
});

test("a ladder takes a preset, loses a rung and rolls over", async ({ page }) => {
  await open(page, "/ladder");
  await openGroup(page, "Roll the rungs over");
  await type(field(page, "Renewal APY"), "3");
  await expect(page.locator(".answer")).toContainText("The ladder$69,720.03");
  await page.getByRole("button", { name: "One year by quarters" }).click();
  await page.getByRole("button", { name: "Remove rung 2" }).click();
  await expect(page).toHaveURL(/rungs=3:4,9:4.2,12:4.3&/);
  await page.getByRole("button", { name: "Five years" }).click();
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(page).toHaveURL(/rungs=3:4,9:4.2,12:4.3&/);
  await page.getByRole("button", { name: "Remove rung 2" }).click();
  await page.getByRole("button", { name: "Add rung" }).click();
  await expect(page.getByRole("button", { name: "Undo" })).toBeHidden();
});

test("a ladder adds up its own amounts, and goes into a calendar", async ({ page }) => {
  await open(page, "/ladder?deposit=50000&rungs=12:4,24:5&opened=2025-01-01");
  await type(field(page, "Rung 1: Amount"), "1,000");
  await type(field(page, "Rung 2: Amount"), "2,000");
  await expect(field(page, "Total deposit")).toHaveValue("3,000");
  await expect(headline(page)).toHaveText("$245.00");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: ".ics" }).click();
  expect((await download).suggestedFilename()).toBe("cd-ladder.ics");
  await page.getByRole("link", { name: "2 years" }).click();
  await expect(headline(page)).toHaveText("$2,205.00");
});

test("an offer's name stays text, typed or in a link", async ({ page }) => {
  const name = '</script><img src=x onerror=alert(1)> & "Co"';
  await open(page, "/compare");
  await page.getByText("Later rate or name").first().click();
  await type(field(page, "Offer 1: Name"), name);
  await type(field(page, "Offer 1: APY"), "9");
  await expect(headline(page)).toHaveText(name);
  await expect(page).toHaveURL(/quote1=9&/);
  await open(page, page.url());
  await expect(headline(page)).toHaveText(name);
  await expect(page.locator("img")).toHaveCount(0);
});

test("a comparison opens on two plain CDs, and draws their break-even on the first screen", async ({
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 800 });
  await open(page, "/compare");
  await expect(field(page, "State tax")).toBeHidden();
  await type(field(page, "Offer 1: APY"), "4.2");
  await type(field(page, "Offer 2: APY"), "3.8");
  await type(field(page, "Offer 2: Term"), "36");
  await expect(headline(page)).toHaveText("The 36-month CD wins unless you can renew above 3.60%");
  await expect(page.getByText("Even at 3.60%")).toBeInViewport();
  await field(page, "Offer 1: Type").selectOption("Treasury bill: high rate");
  await expect(field(page, "State tax")).toBeVisible();
});

test("one who has missed the last safe day is sent on to early withdrawal, filled in", async ({
  page,
}) => {
  const letter =
    "/maturing?balance=31000&renewalApy=1.5&newApy=4&term=12&matures=2026-12-26&grace=10";
  await page.clock.setFixedTime("2027-01-04T12:00");
  await open(page, letter);
  await expect(headline(page)).toHaveText("Move it");
  await expect(page.getByText("has passed")).toHaveCount(0);
  await page.clock.setFixedTime("2027-01-05T12:00");
  await open(page, letter);
  await page.getByRole("link", { name: "See if moving still pays" }).click();
  await expect(page.locator(".waiting li")).toHaveText(["Penalty"]);
});

test('"Compare" carries the scenario over', async ({ page }) => {
  await page.goto(`/results?${FIVE_YEARS}`);
  await page.locator(".answer").getByRole("link", { name: "Compare" }).click();
  await expect(page).toHaveURL(/compare/);
  await type(field(page, "Offer 2: APY"), "4");
  await type(field(page, "Offer 2: Term"), "60");
  await expect(page.locator(".answer")).toContainText("$2,517.96");
});

test('"Withdraw early" carries the scenario over, and makes up no penalty', async ({ page }) => {
  await page.goto(`/results?${FIVE_YEARS}`);
  await page.locator(".answer").getByRole("link", { name: "Withdraw early" }).click();
  await expect(field(page, "Deposit")).toHaveValue("10,000");
  await expect(page.locator(".waiting li")).toHaveText(["Time held", "Penalty"]);
  await expect(page.locator(".error")).toHaveCount(0);
});

test("a tool in a guide is live, and leaves the guide's address alone", async ({ page }) => {
  await open(page, "/guides/cd-ladders");
  await type(field(page, "Total deposit"), "5");
  await expect(headline(page)).toHaveText("$0.67");
  await expect(page).toHaveURL(/cd-ladders$/);
  await page.getByRole("link", { name: "Full results" }).click();
  await expect(page.locator("h1")).toContainText("$5 CD ladder");
  await page.goBack();
  await expect(headline(page)).toHaveText("$0.67");
});

test("an example's APY stays marked when only its term is changed", async ({ page }) => {
  await open(page, "/ladder");
  await type(page.locator("input[name=rungTerm1]"), "7");
  await expect(page.getByText("These APYs are examples.")).toBeVisible();
});

test("a link's rung is not taken for the example's because it is like one", async ({ page }) => {
  await open(page, "/ladder?deposit=80000&rungs=6:4.2,12:4");
  await expect(headline(page)).toBeVisible();
  await expect(page.getByText("Still as in the example")).toHaveCount(0);
});

test("a dropped zero is kept as typed, and its reading is said once the field is left", async ({
  page,
}) => {
  await open(page, "/goal");
  await type(field(page, "Target"), "10,00");
  await expect(page.getByText("This is read as $10.00")).toBeHidden();
  await page.keyboard.press("Tab");
  await expect(page.getByText("This is read as $10.00")).toBeVisible();
  await expect(field(page, "Target")).toHaveValue("10,00");
});
