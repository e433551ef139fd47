import { expect, field, headline, open, openGroup, paste, test, type } from "./support/test";

// Expected figures were worked out apart from this code.

const ROWS =
  "11/30/2026\tInterest\t$162.45\t$42,671.40\n10/31/2026\tInterest\t$167.21\t$42,508.95\n" +
  "09/30/2026\tInterest\t$161.19\t$42,341.74";

async function pasteRows(page, rows) {
  await openGroup(page, "Paste from online banking");
  await paste(field(page, "Transactions"), rows);
}

test("one credit is checked with only what the statement shows", async ({ page }) => {
  await open(page, "/statement");
  await type(field(page, "Starting balance"), "50,287.88");
  await type(field(page, "Date of that balance"), "4/30/2026");
  await page.getByRole("radio", { name: "Rate" }).check();
  await type(field(page, "Interest rate"), "4.03");
  await type(field(page, "Credit 1: Date"), "5/31");
  await expect(page.locator(".waiting li")).toHaveText(["Credit 1: Interest"]);
  await type(field(page, "Credit 1: Interest credited"), "172.41");
  await expect(field(page, "Credit 1: Date")).toHaveValue("5/31/2026");
  await expect(headline(page)).toHaveText("Yes, to the cent");
  await expect(page.getByText("should be $167.41 on June 30, 2026")).toBeVisible();
  await page.getByRole("link", { name: "See the CD worked this way" }).click();
  await expect(headline(page)).toHaveText("$50,460.29");
});

for (const path of ["/statement", "/statement?example"]) {
  test(`rows pasted into ${path} are all checked, and wait for the saver's own percent`, async ({
    page,
  }) => {
    await open(page, path);
    await pasteRows(page, ROWS);
    await expect(page.locator(".waiting")).toContainText(/Still needed: ?APY$/);
    await expect(page.getByRole("table", { name: "Line by line" })).toHaveCount(0);
    await expect(field(page, "Starting balance")).toHaveValue("42,180.55");
    await type(field(page, "APY"), "4.75");
    await expect(headline(page)).toHaveText("Yes, to the cent");
    await expect(page.locator(".sentence")).toContainText("all 3 credits");
  });
}

test("the odd line of a paste is pointed out, and does not look like good news", async ({
  page,
}) => {
  await open(page, "/statement?rate=4.03");
  await pasteRows(
    page,
    "06/30/2026\tInterest\t$167.41\n05/31/2026\tInterest\t$169.31\n04/30/2026\tInterest\t$166.29\n" +
      "03/31/2026\tInterest\t$121.59\n03/10/2026\tOpening deposit\t$50,000.00",
  );
  await expect(page.getByText("Took 4 credits")).toBeVisible();
  await expect(headline(page)).toHaveText("$3.10 less than expected");
  await expect(page.locator(".answer tr[data-tone=bad]")).toContainText(/5\/31\/2026.*−\$3\.10/);
  const sign = await headline(page).evaluate(
    (words) => getComputedStyle(words, "::before").content,
  );
  expect(sign).toBe('"!"');
});

test("the door takes what was typed to the other check, which says the same", async ({ page }) => {
  await open(page, "/statement?balance=25000&apy=5&from=2025-03-04&date1=2026-04-04");
  await type(field(page, "Credit 1: Interest credited"), "1,357.10");
  await expect(headline(page)).toHaveText("Near enough, within $0.15");
  await page.getByRole("link", { name: "A whole term’s interest" }).click();
  await expect(field(page, "Term")).toHaveValue("13");
  await expect(headline(page)).toHaveText("Near enough, within $0.15");
  await expect(page.getByText("What to ask the bank")).toHaveCount(0);
});

test("the match sends one statement's credit on", async ({ page }) => {
  await open(page, "/match?deposit=50000&rate=4.03&term=12&paid=171.12");
  await page.getByRole("link", { name: "Check it as one credit" }).click();
  await expect(field(page, "Credit 1: Interest credited")).toHaveValue("171.12");
});

test("two dates give the term, and posting is one question", async ({ page }) => {
  await open(page, "/");
  await type(field(page, "Deposit"), "100000");
  await type(field(page, "Interest rate"), "5");
  await openGroup(page, "Dates");
  await type(field(page, "Opening date"), "11/15/2024");
  await type(field(page, "Maturity date"), "11/15/2025");
  await expect(field(page, "Term")).toHaveValue("12");
  await field(page, "When is interest posted?").selectOption("At each month’s end");
  await expect(page.getByRole("table", { name: /Taxable interest/ })).toContainText("2024$644.77");
  await expect(page).toHaveURL(/opened=2024-11-15&periods=calendar$/);
});

test("a withdrawal among the pasted credits is followed, and every credit is checked", async ({
  page,
}) => {
  await open(page, "/statement?apy=4.75");
  // The bank's figures leave out the withdrawal, so they are too high.
  await pasteRows(page, `${ROWS.replace(/\t\$42,.{6}/g, "")}\n10/15/2026\tWithdrawal\t-$5,000.00`);
  await type(field(page, "Starting balance"), "42,180.55");
  await expect(field(page, "Transaction 1: Taken out")).toHaveValue("5,000");
  await expect(headline(page)).toContainText("more than expected");
  // By the day, on the balance that was left.
  await type(field(page, "Credit 2: Interest credited"), "156.39");
  await type(field(page, "Credit 3: Interest credited"), "143.30");
  await expect(headline(page)).toHaveText("Yes, to the cent");
});

test("rows with no year are read once the balance has its date", async ({ page }) => {
  await open(page, "/statement?apy=4.75&balance=42180.55");
  await pasteRows(page, "9/30 Interest 161.19\n10/31 Interest 167.21");
  await type(field(page, "Date of that balance"), "8/31/2026");
  await page.keyboard.press("Tab");
  await expect(headline(page)).toHaveText("Yes, to the cent");
});

test("a look at the other check loses none of the credits", async ({ page }) => {
  await open(page, "/statement?apy=4.75");
  await pasteRows(page, ROWS);
  await page.getByRole("link", { name: /A whole term’s interest/ }).click();
  await expect(page).toHaveURL(/match/);
  await page.waitForLoadState("networkidle");
  await page.getByRole("link", { name: /Some credits/ }).click();
  await expect(headline(page)).toHaveText("Yes, to the cent");
});

test("a whole term that has not ended yet is questioned", async ({ page }) => {
  await open(page, "/match?deposit=25000&apy=5&term=13&opened=2095-03-04&paid=1357.10");
  await expect(page.locator(".answer")).toContainText(
    /^This uses a term that does not end until April 4, 2096/,
  );
  await expect(page.locator(".headline")).toHaveAttribute("data-tone", "doubtful");
});

test("a credit on a day that has not come is questioned", async ({ page }) => {
  await open(
    page,
    "/statement?balance=42180.55&from=2095-08-31&apy=4.75&date1=9/30&interest1=161.19",
  );
  await expect(page.locator(".answer")).toContainText(/^This uses a credit on September 30, 2095/);
});

test("the example's rows say whose they are when they no longer fit, and its answer goes", async ({
  page,
}) => {
  await open(page, "/statement?example");
  await type(field(page, "Date of that balance"), "8/31/2026");
  await field(page, "APY").focus();
  await expect(page.locator(".error")).toHaveText([
    /This and 2 more below are still the example’s/,
  ]);
  await expect(page.getByRole("table", { name: "Line by line" })).toHaveCount(0);
});

test("the example's rows keep their mark when one above them is removed", async ({ page }) => {
  await open(page, "/statement?example");
  await type(field(page, "Starting balance"), "9000");
  await type(field(page, "Date of that balance"), "3/1/2026");
  await type(field(page, "APY"), "4");
  await page.getByRole("button", { name: "Remove credit 1" }).click();
  await expect(page.locator(".answer")).toContainText(/^Still from the example: .*1.*1.*2.*2/);
});
