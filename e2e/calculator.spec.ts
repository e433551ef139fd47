import {
  expect,
  field,
  FIVE_YEARS,
  headline,
  open,
  openBeforeScript,
  openGroup,
  test,
  type,
} from "./support/test";

// Expected figures were worked out apart from this code.

test("starts at $10,000 for five years, with every part of the answer", async ({ page }) => {
  await open(page, "/");
  await expect(headline(page)).toHaveText("$12,517.96");
  await expect(page.locator(".answer .figures").first()).toContainText("Interest$2,517.96APY4.59%");
  await expect(page.getByRole("group", { name: "The formula with your numbers" })).toContainText(
    "0.045",
  );
  await expect(page.getByRole("table", { name: "Year by year" }).getByRole("row")).toHaveCount(6);
  await page.getByText("Month by month", { exact: true }).first().click();
  await expect(page.getByRole("table", { name: "Month by month" }).getByRole("row")).toHaveCount(
    61,
  );
});

test("follows each keystroke and choice", async ({ page }) => {
  await open(page, "/");
  await type(field(page, "Deposit"), "");
  await field(page, "Deposit").pressSequentially("$20");
  await expect(headline(page)).toHaveText("$25.04");
  await field(page, "Deposit").pressSequentially(",000");
  await expect(headline(page)).toHaveText("$25,035.92");
  await type(field(page, "Deposit"), "10k");
  await type(field(page, "Term"), "91");
  await field(page, "Term unit").selectOption("days");
  await expect(headline(page)).toHaveText("$10,112.61");
  await type(field(page, "Term"), "5 years");
  await page.getByRole("radio", { name: "APY" }).check();
  await expect(headline(page)).toHaveText("$12,461.82");
  await type(field(page, "Deposit"), "240000");
  await expect(page.locator(".notice")).toContainText("insurance limit");
});

test("holds an error until the field is left, and never shows a stale result as current", async ({
  page,
}) => {
  await open(page, "/");
  await type(field(page, "Term"), "601");
  await expect(page.getByText("No answer for now")).toBeVisible();
  await expect(page.locator(".error")).toHaveCount(0);
  await field(page, "Deposit").focus();
  await expect(field(page, "Term")).toHaveAccessibleDescription(/Term must be 1 to 600 months/);
  await page.reload();
  await expect(field(page, "Term")).toHaveValue("601");
  await type(field(page, "Term"), "24");
  await expect(headline(page)).toHaveText("$10,939.90");
  await expect(page.locator(".error, .waiting")).toHaveCount(0);
  await expect(page.getByRole("status").last()).toHaveText(
    "$10,000 grows to $10,939.90 in 2 years.",
  );
});

test("a copied link opens the same scenario for someone else", async ({
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(page, "/");
  await type(field(page, "Deposit"), "25,000");
  await page.getByRole("button", { name: "Copy link" }).click();
  await expect(page.getByRole("button", { name: "Copied" })).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain("/results?deposit=25000&rate=4.5&term=60&compounding=monthly");

  for (const address of [link, page.url()]) {
    const other = await browser.newPage();
    await other.goto(address);
    await expect(other).toHaveURL(link);
    await expect(headline(other)).toHaveText("$31,294.90");
    await expect(field(other, "Deposit")).toHaveValue("25,000");
    await other.close();
  }
});

test("the address follows the fields without adding history, and back and forward work", async ({
  page,
}) => {
  await open(page, "/");
  const entries = await page.evaluate(() => history.length);
  await type(field(page, "Deposit"), "20000");
  await expect(page).toHaveURL(/\/\?deposit=20000&rate=4.5&term=60&compounding=monthly$/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await page.getByRole("navigation", { name: "On this page" }).getByRole("link").first().click();
  await type(field(page, "Deposit"), "25000");
  await expect(page).toHaveURL(/\?deposit=25000&.*#/);
  await page.goBack();
  await expect(headline(page)).toHaveText("$25,035.92");
  await page.goForward();
  await expect(headline(page)).toHaveText("$31,294.90");

  await page.getByRole("link", { name: "Guides", exact: true }).click();
  await expect(page).toHaveURL(/\/guides$/);
  await page.goBack();
  await expect(headline(page)).toHaveText("$31,294.90");
  await expect(field(page, "Deposit")).toHaveValue("25,000");
});

// Not under a mocked clock, which also hides how the page was reached.
test("a reload keeps a broker's description and the very last key", async ({ page }) => {
  await open(page, "/brokered");
  await type(
    field(page, "Broker’s description"),
    "LARCH BK CD 3.65% 11/20/2047 MONTHLY NON-CALLABLE",
  );
  await type(field(page, "Face value"), "10000");
  await type(field(page, "Price"), "99");
  await expect(page).toHaveURL(/price=99$/);
  await field(page, "Price").pressSequentially(".5");
  await page.reload();
  await expect(field(page, "Price")).toHaveValue("99.5");
  await expect(field(page, "Broker’s description")).toHaveValue(/^LARCH BK CD/);
  await open(page, "/brokered");
  await expect(field(page, "Price")).toHaveValue("");
});

test("on a results page the heading and title follow too", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}`);
  await type(field(page, "Term"), "24");
  await expect(page.locator("h1")).toHaveText(
    "How much does a $10,000 CD earn in 2 years at 4.5%?",
  );
  await expect(page).toHaveTitle(/earns \$939\.90/);
});

test("a focus that React replays late selects nothing that was typed", async ({ page }) => {
  await open(page, "/results?deposit=1&apy=4&term=12");
  const deposit = field(page, "Deposit");
  await deposit.focus();
  await page.keyboard.press("End");
  await deposit.dispatchEvent("focusin");
  await page.keyboard.type("000");
  await expect(deposit).toHaveValue("1000");
});

test("keeps what was typed before the script loaded", async ({ page }) => {
  const release = await openBeforeScript(page, "/");
  await type(field(page, "Deposit"), "25000");
  await type(field(page, "Interest rate"), "5");
  await type(field(page, "Term"), "18");
  await field(page, "Compounding").selectOption("daily");
  release();
  await expect(headline(page)).toHaveText("$26,946.97");
  await expect(field(page, "Deposit")).toHaveValue(/^25,?000$/);
});

test("works by keyboard alone, the chart included", async ({ page }) => {
  await open(page, "/");
  const tabTo = async (target) => {
    for (let step = 0; step < 40; step++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error("Tab never got there");
  };
  await tabTo(field(page, "Deposit"));
  await page.keyboard.type("20000\n");
  await expect(headline(page)).toHaveText("$25,035.92");
  await tabTo(page.getByRole("application"));
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".reading")).toContainText(/After 1 month.*\$20,075\.00/);
});

test("the chart can be read by hover", async ({ page }) => {
  await open(page, "/");
  const chart = page.getByRole("application");
  const { width } = await chart.boundingBox();
  await chart.hover({ position: { x: width / 5, y: 50 } });
  await expect(page.locator(".reading")).toContainText(/After 12 months.*\$10,459\.40/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the fields and the answer are on the first screen, and the chart takes a tap", async ({
    page,
  }) => {
    await open(page, "/");
    await expect(headline(page)).toBeInViewport({ ratio: 1 });
    await page.locator(".plot").first().scrollIntoViewIfNeeded();
    await page.getByRole("application").tap();
    await expect(page.locator(".reading")).toContainText("After 30 months");
  });

  test("the answer stays in sight over a form too long for the screen", async ({ page }) => {
    await open(page, `/results?${FIVE_YEARS}&federal=22`);
    await type(field(page, "Deposit"), "20000");
    await expect(headline(page)).not.toBeInViewport();
    await expect(page.locator(".peek div")).toBeInViewport({ ratio: 1 });
    await expect(page.locator(".peek div")).toHaveAttribute("data-figure", "$25,035.92");
  });

  test("the link goes to the share sheet", async ({ page }) => {
    await page.addInitScript(() => (navigator.share = async ({ url }) => (window.shared = url)));
    await open(page, "/");
    await page.getByRole("button", { name: "Copy link" }).tap();
    expect(await page.evaluate(() => window.shared)).toContain(`/results?${FIVE_YEARS}`);
  });
});

test.describe("options", () => {
  for (const timezoneId of ["Pacific/Honolulu", "Pacific/Kiritimati"]) {
    test.describe(timezoneId, () => {
      test.use({ timezoneId });
      test("a date gives the maturity, the method and the gap from the formula", async ({
        page,
      }) => {
        await open(
          page,
          "/results?deposit=10000&rate=4&term=1&compounding=daily&opened=2025-01-30",
        );
        await type(field(page, "Opening date"), "1/31/2025");
        await expect(page.locator(".answer")).toContainText("MaturesFeb 28, 2025Length28 days");
        await expect(page.getByText("Calendar method:")).toContainText(
          "$2.66 less than the plain formula’s $33.39",
        );
      });
    });
  }

  test("a payout makes income the headline", async ({ page }) => {
    await open(page, "/results?deposit=10000&rate=6&term=12&compounding=none&payout=monthly");
    await expect(page.locator(".headline")).toHaveText("Income $50.00 a month");
    await expect(page.getByRole("table", { name: "Year by year" })).toContainText("Paid out");
  });

  test("rate changes are added and removed", async ({ page }) => {
    await open(page, "/");
    await openGroup(page, "Rate changes");
    await page.getByRole("button", { name: "Add rate change" }).click();
    await page.keyboard.type("12");
    await type(field(page, "Rate change 1: Changes to"), "5.5");
    await expect(headline(page)).toHaveText("$13,026.66");
    await expect(page.locator(".answer")).toContainText("Blended APY5.43%");
    await page.getByRole("button", { name: "Remove rate change 1" }).click();
    await expect(headline(page)).toHaveText("$12,517.96");
  });

  // A single filer's 12% bracket ends at $50,400 in 2026, and at $52,025 in 2027.
  for (const [now, rate, year] of [
    ["2026-12-31T23:00", 22, 2026],
    ["2027-01-01T01:00", 12, 2027],
  ])
    test(`income finds the federal rate of ${year} and stays out of the link`, async ({ page }) => {
      await page.clock.setFixedTime(now);
      await open(page, "/");
      await openGroup(page, "Tax and inflation");
      await page.getByText("Find your federal rate").click();
      await type(field(page, "Taxable income"), "51234");
      await expect(
        page.getByText(`That is the ${rate}% bracket for tax year ${year}`),
      ).toBeVisible();
      await expect(page).toHaveURL(`/?${FIVE_YEARS}&federal=${rate}`);
    });
});

test("a calculator in a guide is preset and live", async ({ page }) => {
  await open(page, "/guides/taxes-on-cd-interest");
  await expect(headline(page)).toHaveText("$52,000.00");
  await type(field(page, "Deposit"), "1000");
  await expect(headline(page)).toHaveText("$1,040.00");
});
