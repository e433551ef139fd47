import {
  expect,
  expectAccessible,
  field,
  FIVE_YEARS,
  headline,
  open,
  openGroup,
  test,
  type,
} from "./support/test";

async function typeInto(page, label, text) {
  await field(page, label).click();
  await page.keyboard.type(text);
}

test("a newcomer types an advertisement over the example, and is one tap from the bank's figure", async ({
  page,
}) => {
  await open(page, "/");
  await typeInto(page, "Deposit", "18500");
  await typeInto(page, "Interest rate", "4.10");
  await typeInto(page, "Term", "7");
  await expect(headline(page)).toHaveText("$18,947.02");
  await expect(page.getByText("Is 4.1% the APY? Then it earns $438.75")).toBeVisible();
  await expect(headline(page)).toBeInViewport();
  await page.getByRole("button", { name: "Yes, use APY" }).click();
  await expect(headline(page)).toHaveText("$18,938.75");
  await page.getByRole("button", { name: "1 yr" }).click();
  await expect(headline(page)).toHaveText("$19,258.50");
});

test("the kind of percent is asked once, and only of the reader's own percent", async ({
  page,
}) => {
  await open(page, "/");
  await typeInto(page, "Deposit", "20000");
  // 20,000 × (1.045^5 − 1)
  await expect(page.getByText("As an APY, 4.5% earns $4,923.64")).toBeVisible();
  await typeInto(page, "Interest rate", "4");
  await page.getByRole("button", { name: "No, it is the rate" }).click();
  await field(page, "Interest rate").press("ControlOrMeta+a");
  await page.keyboard.type("3");
  await expect(page.getByText("As an APY, 3% earns $3,185.48")).toBeVisible();
  await expect(page.getByRole("radio", { name: "Rate" })).toBeChecked();
});

test("a goal asks too whether its percent is the APY", async ({ page }) => {
  await open(page, "/goal");
  await typeInto(page, "Target", "30000");
  await typeInto(page, "Interest rate", "4.1");
  await page.getByRole("button", { name: "Yes, use APY" }).click();
  // 30,000 ÷ 1.041^5, rounded up
  await expect(headline(page)).toHaveText("$24,539.61");
});

test("a figure from a link is the reader's own, and typing adds to it", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}`);
  await field(page, "Deposit").press("End");
  await page.keyboard.type("0");
  await expect(field(page, "Deposit")).toHaveValue("100000");
  await page.keyboard.press("Tab");
  await expect(field(page, "Deposit")).toHaveValue("100,000");
  await field(page, "Deposit").click();
  await page.keyboard.press("End");
  await page.keyboard.press("Backspace");
  await expect(page).toHaveURL(/deposit=10000&/);
});

test("typing APY chooses it, and choosing the rate takes the word away", async ({ page }) => {
  await open(page, "/");
  await typeInto(page, "Interest rate", "4.25% APY");
  await expect(page.getByRole("radio", { name: "APY" })).toBeChecked();
  await expect(page).toHaveURL(/apy=4.25&/);
  await page.getByRole("radio", { name: "Rate" }).check();
  await expect(field(page, "Interest rate")).toHaveValue("4.25%");
  await expect(page).toHaveURL(/rate=4.25&/);
});

test("a term can be in weeks, and a date picked or today's", async ({ page }) => {
  await page.clock.setFixedTime(new Date(2027, 0, 5, 23, 30));
  await open(page, "/");
  await type(field(page, "Term"), "26");
  await field(page, "Term unit").selectOption("weeks");
  await openGroup(page, "Dates");
  await page.getByRole("button", { name: "Today" }).click();
  await expect(page).toHaveURL(/term=182d.*opened=2027-01-05/);
  await field(page, "Pick from a calendar: Opening date").pressSequentially("0314");
  await expect(field(page, "Opening date")).toHaveValue("3/14/2027");
  await expect(page.locator(".axis span").last()).toHaveText("9/12/27");
});

test("a link opens only the groups that it uses, and no button is idle", async ({ page }) => {
  await open(page, `/embed?${FIVE_YEARS}&opened=2026-03-14`);
  await expect(page.locator(".group[open] > summary")).toHaveText(["Dates"]);
  await expect(page.getByRole("button", { name: "Calculate" })).toHaveCount(0);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(1000);
});

for (const term of [3, 360]) {
  test(`interest fills the chart of a ${term}-month CD`, async ({ page }) => {
    await page.goto(`/results?deposit=18500&apy=4.1&term=${term}`);
    const { width, height } = await page.locator(".drawing .area").evaluate((path) => {
      const { width, height } = path.getBBox();
      return { width, height };
    });
    expect([width, height]).toEqual([100, 100]);
    await expect(page.locator(".plot .y").first()).toHaveText("$0");
    await expect(page.locator(".share")).toContainText(
      term === 3 ? "Principal 99.0%" : "Principal 30.0%",
    );
  });
}

test("the menu marks the current page, in the server's HTML", async ({ request }) => {
  for (const [path, label] of [
    ["/", "What a CD earns"],
    ["/ladder", "Build a ladder"],
    ["/match", "Check my interest"],
    ["/guides/cd-ladders", "Guides"],
  ])
    expect(await (await request.get(path)).text()).toContain(`aria-current="page">${label}</a>`);
});

test("with the keyboard up, a bad value says why the answer has gone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 450 });
  await open(page, "/");
  await type(field(page, "Term"), "601");
  await expect(page.locator(".peek div")).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".peek div")).toHaveAttribute(
    "data-label",
    "Term must be 1 to 600 months",
  );
});

test("the phone's bar is gone before the card shows above it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 600 });
  await open(page, "/match?example");
  await expect(page.locator(".peek div")).toBeVisible();
  await page
    .locator(".answer")
    .evaluate((card) => scrollBy(0, card.getBoundingClientRect().top - innerHeight + 50));
  await expect(page.locator(".peek div")).toHaveCount(0);
});

test("a figure that starts with the example's own digit keeps that digit", async ({ page }) => {
  await open(page, "/ladder");
  await typeInto(page, "Rung 1: APY", "4.2");
  await expect(field(page, "Rung 1: APY")).toHaveValue("4.2");
  await expect(page).toHaveURL(/rungs=12:4.2,/);
  await expect(
    page.getByText("Still as in the example: the APY of rungs 2, 3, 4 and 5."),
  ).toBeVisible();
  await page.keyboard.press("Tab");
  await page.reload();
  await expect(
    page.getByText("Still as in the example: the APY of rungs 2, 3, 4 and 5."),
  ).toBeVisible();
});

test("a field tidies itself once it is left, and a date is one Tab stop", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}&opened=2026-03-10`);
  await expect(field(page, "Opening date")).toHaveValue("3/10/2026");
  await type(field(page, "Deposit"), "18.5k");
  await expect(field(page, "Deposit")).toHaveValue("18.5k");
  await type(field(page, "Opening date"), "July 4 2026");
  await expect(field(page, "Deposit")).toHaveValue("18,500");
  await page.keyboard.press("Tab");
  await expect(field(page, "Opening date")).toHaveValue("7/4/2026");
  await expect(field(page, "Maturity date")).toBeFocused();
});

for (const path of ["/statement", "/match", "/early-withdrawal", "/brokered"]) {
  test(`${path} starts empty with no red, and its example is marked`, async ({ page }) => {
    await open(page, path);
    for (const box of await page.locator("input[type=text]:visible").all()) {
      await expect(box).toHaveValue("");
      await box.focus();
    }
    await expect(page.locator(".waiting")).toContainText("Still needed");
    await expect(page.locator(".error, [aria-invalid], .headline")).toHaveCount(0);
    await page.getByRole("link", { name: "See an example" }).click();
    await expect(page.getByText("You started from an example")).toBeVisible();
    await expect(headline(page)).toBeVisible();
  });
}

test("an example that was partly typed over names what is still its own", async ({ page }) => {
  await open(page, "/early-withdrawal?example");
  await typeInto(page, "Balance", "52,310.44");
  await expect(page).toHaveURL(/balance=52310.44.*&example$/);
  await expect(page.locator("input[name=balance]")).toHaveCSS("border-style", "solid");
  await expect(page.locator("input[name=penalty]")).toHaveCSS("border-style", "dashed");
  await page.reload();
  await expect(page.locator(".answer")).toContainText(/^Still from the example: APY.*Penalty/);
});

test("a unit that was typed stays when a bare number replaces it", async ({ page }) => {
  await open(page, "/early-withdrawal?example");
  for (const text of ["6 months", "12"]) {
    await type(page.locator("input[name=penalty]"), text);
    await page.locator("input[name=balance]").focus();
  }
  await expect(page).toHaveURL(/penalty=12m/);
});

test("an example's choices are named too, and its copied link keeps the mark", async ({
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open(
    page,
    "/brokered?face=5000&coupon=4&payout=semiannually&matures=2020-01-06&settles=2019-01-07&price=99&example",
  );
  await expect(page.locator(".answer")).toContainText(
    /^Still from the example: How often it pays and Whether it is callable\./,
  );
  await page.getByRole("button", { name: "Copy link" }).click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/&example$/);
  await page.getByRole("button", { name: "Those are mine too" }).click();
  await expect(page.getByText("Still from the example")).toBeHidden();
});

test.describe("under a finger", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the menu and the form's controls are 44 px, and the answer is on the first screen", async ({
    page,
  }) => {
    await open(page, "/");
    await expect(page.locator(".sentence")).toBeInViewport({ ratio: 1 });
    await page.getByRole("button", { name: "Menu" }).tap();
    const targets = page.locator(
      ".masthead nav a, .bench :is(button:not(.link), summary, select, a):visible",
    );
    for (const target of await targets.all())
      expect(
        (await target.boundingBox()).height,
        await target.textContent(),
      ).toBeGreaterThanOrEqual(44);
    await expectAccessible(page);
    await page.getByRole("link", { name: "Check my interest" }).tap();
    await expect(page.getByRole("navigation", { name: "What do you have?" })).toBeInViewport();
  });

  test("a figure that was typed is replaced on coming back to it, and a second tap keeps it", async ({
    page,
  }) => {
    await open(page, "/");
    const deposit = field(page, "Deposit");
    for (const text of ["5000", "600"]) {
      await field(page, "Term").tap();
      await deposit.tap();
      await page.keyboard.type(text);
    }
    await deposit.tap();
    await page.keyboard.type("0");
    await expect(deposit).toHaveValue("6000");
  });

  test("an error is said once", async ({ page }) => {
    await open(page, "/");
    await type(field(page, "Term"), "601");
    await field(page, "Deposit").tap();
    await expect(page.getByText("Term must be 1 to 600 months")).toHaveCount(1);
    await expect(page.locator(".waiting")).toHaveText(
      "No answer for now. Correct the marked field.",
    );
  });
});

test("a percent of 41 is doubted before the answer is read", async ({ page }) => {
  await open(page, "/");
  await typeInto(page, "Interest rate", "41");
  await expect(page.locator(".answer")).toContainText(/^This uses 41%.*Did you mean 4.1%/);
});
