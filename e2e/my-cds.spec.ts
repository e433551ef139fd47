import { packList } from "../lib/holdings/link";
import {
  button,
  download,
  importFile,
  importText,
  insured,
  nextDate,
  withTwoCds,
} from "./support/my-cds";
import {
  expect,
  expectAccessible,
  field,
  FIVE_YEARS,
  openGroup,
  open,
  recordRequests,
  test,
  type,
} from "./support/test";

test.beforeEach(({ context }) => context.clock.setFixedTime(new Date(2026, 11, 19, 12)));

test("empty, it explains itself, and its sample stores nothing", async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await page.goto("/my-cds");
  await button(page, "Show a sample").click();
  await expect(insured(page)).toContainText("Yes, for now");
  await expect(page.locator("tr[data-tone=doubtful]")).toContainText("Passes the limit on");
  await button(page, /Alder Savings/).click();
  await expectAccessible(page);
  expect(
    await page.evaluate(() => [localStorage.length, document.documentElement.scrollWidth]),
  ).toEqual([0, 320]);
});

test("a file is previewed, kept and copied, and no request carries any of it", async ({
  page,
  browser,
}) => {
  const sent = recordRequests(page);
  await page.goto("/my-cds");
  await importFile(page);
  await expect(page.getByText("Row 4. Alder: APY is needed.")).toBeVisible();
  await expectAccessible(page);
  await openGroup(page, "How the columns were read");
  await field(page, "“APY” is").selectOption("Interest rate");
  await expect(page.getByText("$73,519 at 4%, due")).toBeVisible();
  await field(page, "“APY” is").selectOption("APY");
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 2 CDs").click();
  await page.reload();
  await expect(page.locator(".sentence")).toContainText(
    "<b>Quillon</b> pays $76,459.76 in 85 days",
  );

  await expect(page.getByText("only in this browser")).toBeVisible();
  const csv = await download(page, "Download as CSV");
  await expect(page.getByText("Your last copy has everything")).toBeVisible();
  expect(
    String(await download(page, /\.ics/)).match(/SUMMARY:(In a week|Last safe day|.* matures)/g),
  ).toHaveLength(6);
  await importFile(page, csv);
  await expect(page.getByText("Already in your list (2)").first()).toBeVisible();
  await button(page, "Make a private link").click();
  const link = await field(page, "Private link").inputValue();
  await page.goto(link);
  await page.reload();
  await expect(page.getByText("They are the same as your list")).toBeVisible();
  const secrets = new RegExp(`Quillon|73519|zebra|${link.slice(-20)}`);
  expect((await sent()).filter((request) => secrets.test(request))).toEqual([]);

  const other = await browser.newPage();
  await other.goto(link);
  await button(other, "Add 2 CDs").click();
  await expect(button(other, /Quillon/)).toBeVisible();
  await other.close();
});

test("a link never overwrites a list without asking", async ({ page }) => {
  await withTwoCds(page);
  await button(page, "Make a private link").click();
  const link = await field(page, "Private link").inputValue();
  await button(page, /Tern/).click();
  await button(page, "Delete").click();
  await page.goto(link);
  await expect(page.getByRole("checkbox", { name: /Tern.*You removed this/ })).not.toBeChecked();
  await button(page, "Leave my list as it is").click();
  await expect(page).toHaveURL("/my-cds");
  await expect(button(page, /Tern/)).toHaveCount(0);
});

// $73,519 for a year, at 4.2% and at 4%.
for (const [answer, pays] of [
  ["Take it", "$76,606.80"],
  ["Keep what my list has", "$76,459.76"],
])
  test(`asks before another device's edit replaces the list's: ${answer}`, async ({ page }) => {
    await withTwoCds(page);
    const { holdings } = JSON.parse(await page.evaluate(() => localStorage["my-cds"]));
    const [edited, ...rest] = holdings;
    const added = { ...edited, id: "new", bank: "Yew" };
    await page.goto(`/my-cds#list=${packList([{ ...edited, percent: "4.2" }, ...rest, added])}`);
    await expect(page.getByText("Say above which changes your list should take")).toBeVisible();
    await button(page, answer).click();
    await button(page, /^Add 1 CD/).click();
    await expect(page.locator("main")).toContainText(`<b>Quillon</b> pays ${pays}`);
  });

test("a delete can be undone, after another tab has renewed a CD", async ({ page, context }) => {
  await withTwoCds(page);
  const other = await context.newPage();
  await other.goto("/my-cds");
  await button(page, /Quillon/).click();
  await button(page, "Delete").click();
  await expect(button(other, /Quillon/)).toHaveCount(0);

  await button(other, /Tern/).click();
  await button(other, "Renew").click();
  await expect(field(other, "Deposit")).toHaveValue("5,150");
  await type(field(other, "APY"), "2");
  await button(other, "Save").click();
  await button(page, "Undo").click();
  for (const tab of [page, other])
    await expect(tab.locator(".timeline b")).toHaveText(["$76,459.76", "$5,253.00"]);
  await expect(page.getByText("1 closed CD")).toBeVisible();
});

test("a result and a ladder are saved, and a CD leads back to its tools", async ({ page }) => {
  await open(page, `/results?${FIVE_YEARS}`);
  await page.getByRole("link", { name: "Save to my CDs" }).click();
  await type(field(page, "Bank"), "Larch");
  await button(page, "Save").click();
  await expect(nextDate(page)).toHaveText("Dec 19, 2031");

  await open(page, "/ladder?deposit=3000&rungs=3:4,6:4,12:5");
  await page.getByRole("link", { name: "Save to my CDs" }).click();
  await type(field(page, "Bank"), "Tern");
  await button(page, "Save").click();
  await expect(button(page, /Tern/)).toHaveCount(3);
  await button(page, "Tern Dec 19, 2027").click();
  await page.locator(".more").getByRole("link", { name: "Withdraw early" }).click();
  await expect(field(page, "Deposit")).toHaveValue("1,000");
  await expect(field(page, "Leaving on")).toHaveValue("12/19/2026");
});

// 50,000 × 1.04^(699/365) on December 15, and four days more by today.
test("a new balance keeps the interest since its last credit", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Deposit,APY,Opened,Due", "Elm,50000,4,1/15/2025,1/15/2028");
  await button(page, "Add 1 CD").click();
  await button(page, /^Elm/).click();
  await button(page, "New balance").click();
  await expect(field(page, "Deposit")).toBeFocused();
  await page.keyboard.type("53,900.15");
  await button(page, "Save: interest was last added on Dec 15, 2026").click();
  await expect(page.getByText("$53,900.15 at 4% APY, as of Dec 15, 2026")).toBeVisible();
  await expect(page.getByText("Worth $53,923.32 today")).toBeVisible();
});

test("the short form names what is missing, and keeps what was typed", async ({ page }) => {
  await page.goto("/my-cds");
  await button(page, "Add a CD").click();
  await type(field(page, "Deposit"), "10k");
  await type(field(page, "APY"), "4");
  await expect(page.locator(".error")).toHaveCount(0);
  await button(page, "Save").click();
  await expect(field(page, "Maturity date")).toHaveAccessibleDescription(/is needed/);
  await page.keyboard.type("12/19/2027\n");
  await expect(page.locator(".sentence")).toContainText("$10,400.00");
});

test("blocked storage is said plainly", async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("No", "SecurityError");
      },
    }),
  );
  await withTwoCds(page);
  await expect(page.getByText("blocking storage")).toBeVisible();
});

test("a damaged list is set aside, never erased", async ({ page }) => {
  await page.goto("/robots.txt");
  await page.evaluate(() => localStorage.setItem("my-cds", "{broken"));
  await withTwoCds(page);
  expect(await page.evaluate(() => localStorage.getItem("my-cds"))).toBe("{broken");
  await button(page, "Set it aside and start a new list").click();
  await page.reload();
  await expect(nextDate(page)).toHaveText("Mar 14, 2027");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain("{broken");
});

test("changes are undone one after another, each by its name", async ({ page }) => {
  await withTwoCds(page);
  for (const bank of [/Quillon/, /Tern/]) {
    await button(page, bank).click();
    await button(page, "Delete").click();
  }
  await button(page, "Undo").click();
  await expect(page.locator(".timeline b")).toHaveText(["$5,150.00"]);
  await button(page, "Undo “Deleted the CD at <b>Quillon</b>” too").click();
  await expect(page.locator(".timeline b")).toHaveText(["$5,150.00", "$76,459.76"]);
  await expect(button(page, "Undo “Added 2 CDs” too")).toBeFocused();
});

test("a half-filled form survives a reload, with no message over it", async ({ page }) => {
  await withTwoCds(page);
  await button(page, "Add a CD").click();
  await expect(button(page, "Undo")).toHaveCount(0);
  await type(field(page, "Bank"), "Yew");
  await type(field(page, "Deposit"), "12,000");
  await page.reload();
  await expect(field(page, "Deposit")).toHaveValue("12,000");
  await button(page, "Cancel").click();
  await page.reload();
  await expect(button(page, "Add a CD")).toBeVisible();
});

test("a list of format 1 opens, and says which day it gave an undated balance", async ({
  page,
}) => {
  await page.goto("/robots.txt");
  const cd = { id: "a", deposit: "100000.00", percent: "4", kind: "apy", matures: "2027-12-19" };
  await page.evaluate(
    (list) => localStorage.setItem("my-cds", list),
    JSON.stringify({ format: 1, holdings: [cd] }),
  );
  await page.goto("/my-cds");
  await expect(page.getByText("we count from December 19, 2026")).toBeVisible();
  await page.clock.setFixedTime(new Date(2027, 5, 1));
  await page.reload();
  await expect(page.locator(".sentence")).toContainText("pays $104,000.00");
});

test("a figure typed over an opening deposit is asked about, as is another tab's edit", async ({
  page,
  context,
}) => {
  await withTwoCds(page);
  const other = await context.newPage();
  await other.goto("/my-cds");
  for (const tab of [page, other]) {
    await button(tab, /Quillon/).click();
    await button(tab, "Edit").click();
  }
  await type(other.getByRole("textbox", { name: "APY" }), "4.1\n");
  await expect(page.getByText("just been changed in another tab")).toBeVisible();
  await type(field(page, "Deposit"), "75,000\n");
  await button(page, "Save as today’s balance").click();
  await type(field(page, "It was on"), "6/15/2026");
  await type(field(page, "Note"), "Topped up");
  await expect(field(page, "It was on")).toHaveValue("6/15/2026");
  await button(page, "I don’t know: save it anyway").click();
  await expect(page.getByText("Worth $75,000.00 today")).toBeVisible();

  await button(page, "Edit").click();
  await type(field(page, "Money was added or taken out on"), "6/15/2026");
  await button(page, "Save").click();
  await expect(page.getByText("added or taken out on Jun 15, 2026")).toBeVisible();
});

test("pasted rows outlast a reload, and Edit does not discard what is being typed", async ({
  page,
}) => {
  await withTwoCds(page);
  await button(page, "Import a file or paste").click();
  await type(
    field(page, "Or paste rows"),
    "Bank,Amount,APY,Opened,Matures\nAlder,7500,3,1/5/2026,1/5/2027",
  );
  await page.reload();
  await button(page, "Yes, or it renewed apart from these").click();
  await button(page, "Add 1 CD").click();
  await expect(page.getByText("still lacks")).toBeHidden();

  await button(page, "Add a CD").click();
  await type(field(page, "Bank"), "Oak");
  await button(page, /Quillon/).click();
  await button(page, "Edit").click();
  await expect(page.getByText("Finish or cancel this first")).toBeInViewport();
  await expect(field(page, "Bank")).toHaveValue("Oak");
});

test("nothing is deleted from under an open form, where it could not be undone", async ({
  page,
}) => {
  await withTwoCds(page);
  await button(page, "Add a CD").click();
  await button(page, /Quillon/).click();
  await button(page, "Delete").click();
  await expect(page.getByText("Finish or cancel this first")).toBeInViewport();
  await expect(page.locator(".timeline b")).toHaveCount(2);
});

test("a CD cannot be closed before a balance that it was brought up to", async ({ page }) => {
  const sheet = (day, balance) =>
    Buffer.from(`As of ${day}\nBank,Balance,APY,Due\nElm,${balance},4,3/15/2028`);
  await page.goto("/my-cds");
  await importFile(page, sheet("3/31/2026", 100000));
  await button(page, "Add 1 CD").click();
  await importFile(page, sheet("9/30/2026", 101985));
  await button(page, "Update 1 CD").click();
  await button(page, /^Elm/).click();
  await button(page, "Edit").click();
  await type(field(page, "Closed on"), "8/1/2026\n");
  await expect(page.getByText("cannot be before 9/30/2026").first()).toBeVisible();
});

test("says that the discount on a CD with no coupon is not in the tax", async ({ page }) => {
  await page.goto("/my-cds");
  await importFile(
    page,
    Buffer.from("Symbol,Description,Quantity\nX,ELM BK CD 0.000% 03/15/2029,8000"),
  );
  await expect(page.getByText(/no coupon counts at its face value/)).toBeVisible();
  await button(page, "Add 1 CD").click();
  await expect(page.getByText(/leaves out the discount on 1 CD/)).toBeVisible();
});

test("offers earlier amounts only for a CD that can have them", async ({ page }) => {
  await page.goto("/my-cds");
  await button(page, "Add a CD").click();
  await openGroup(page, "Date of the balance, sales and closing");
  await expect(field(page, "Closed on")).toBeVisible();
  await expect(button(page, "Add earlier amount")).toBeHidden();
  await openGroup(page, "Broker, grace period and note");
  await field(page, "Held at").selectOption("A broker");
  await expect(button(page, "Add earlier amount")).toBeVisible();
});
