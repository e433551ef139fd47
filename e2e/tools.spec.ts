import { expect, field, FIVE_YEARS, headline, open, test } from "./support/test";

test("match explains a figure, and links to the scenario that gives it", async ({ page }) => {
  await open(page, "/match");
  await expect(page.locator(".sentence")).toContainText("$35.54 less than the formula’s $7,594.53");
  await field(page, "Interest the bank paid").fill("9000");
  await expect(page.getByRole("heading", { name: "What to ask the bank" })).toBeVisible();
  await field(page, "Interest the bank paid").fill("7,558.99");
  await page.getByRole("link", { name: "See this scenario" }).first().click();
  await expect(headline(page)).toHaveText("$107,558.99");
});

test("early withdrawal gives the published gain", async ({ page }) => {
  await open(
    page,
    "/early-withdrawal?deposit=212000&apy=1&term=23&compounding=annually&after=0&penalty=12m",
  );
  await field(page, "New APY").fill("2.25");
  await expect(page.getByText("Switching to 2.25% APY leaves you $2,942.40 more")).toBeVisible();
  await expect(page.getByRole("img", { name: /APY you really get/ })).toBeAttached();
});

test("goal carries its answer over to the next question", async ({ page }) => {
  await open(page, "/goal");
  await expect(headline(page)).toHaveText("$15,977.05");
  await field(page, "Solve for").selectOption("Term");
  await expect(field(page, "Deposit")).toHaveValue("15977.05");
  await expect(headline(page)).toHaveText("60 months");
  await field(page, "Interest rate").fill("0");
  await expect(headline(page)).toHaveText("Out of reach");
});

test("a ladder takes a preset, loses a rung and rolls over", async ({ page }) => {
  await open(page, "/ladder");
  await field(page, "Renewal APY").fill("3");
  await expect(page.locator(".answer")).toContainText("The ladder$69,720.03");
  await page.getByRole("button", { name: "One year by quarters" }).click();
  await page.getByRole("button", { name: "Remove rung 2" }).click();
  await expect(page).toHaveURL(/rungs=3:4,9:4.2,12:4.3&/);
});

test("an offer's name stays text, typed or in a link", async ({ page }) => {
  const name = '</script><img src=x onerror=alert(1)> & "Co"';
  await open(page, "/compare");
  const first = page.getByRole("group", { name: "Offer 1" });
  await field(first, "Name").fill(name);
  await field(first, "APY").fill("9");
  await expect(headline(page)).toHaveText(name);
  await open(page, page.url());
  await expect(headline(page)).toHaveText(name);
  await expect(page.locator("img")).toHaveCount(0);
});

for (const [link, shown] of [
  ["Withdraw early", "$12,517.96"],
  ["Compare", "$2,517.96"],
]) {
  test(`"${link}" carries the scenario over`, async ({ page }) => {
    await page.goto(`/results?${FIVE_YEARS}`);
    await page.locator(".answer").getByRole("link", { name: link }).click();
    await expect(page).not.toHaveURL(/results/);
    await expect(page.locator(".answer")).toContainText(shown);
  });
}
