import { readFileSync } from "node:fs";
import { holdingsCsv } from "../lib/holdings/csv";
import { packList } from "../lib/holdings/link";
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

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const nextDate = (page) => page.locator(".answer > .headline strong");
const insured = (page) => page.locator(".insured");
const SHEET =
  "Bank,Amount,APY,Opened,Matures,Notes\n<b>Quillon</b>,73519,4,3/14/2026,3/14/2027,zebra fund\nTern,5000,3,6/1/2025,6/1/2026,\nAlder,7500,,1/5/2026,1/5/2027,";

test.beforeEach(({ context }) => context.clock.setFixedTime(new Date(2026, 11, 19, 12)));

async function importFile(page, buffer = Buffer.from(SHEET)) {
  await button(page, "Import a file or paste").click();
  await field(page, "Choose a file").setInputFiles({
    name: "cds.csv",
    mimeType: "text/csv",
    buffer,
  });
}

async function withTwoCds(page) {
  await page.goto("/my-cds");
  await importFile(page);
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 2 CDs").click();
  await expect(nextDate(page)).toHaveText("Mar 14, 2027");
}

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path());
}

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

test("a workbook is read in the browser", async ({ page }) => {
  const { default: writeXlsx } = await import("write-excel-file/node");
  await page.goto("/my-cds");
  await importFile(
    page,
    await writeXlsx([
      ["Bank", "Amount", "APY", "Matures"],
      ["Tern", 5000, { value: 0.039, format: "0.00%" }, "1/2/2028"],
    ]).toBuffer(),
  );
  await expect(page.getByText("Tern: $5,000 at 3.9% APY, due Jan 2, 2028")).toBeVisible();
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

const importText = (page, ...rows) => importFile(page, Buffer.from(rows.join("\n")));

test("a row that was not taken stands above the answers until it is finished", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Balance,APY,Due", "Elm,200000,4,3/15/2027", "Elm,100000,,3/15/2028");
  await button(page, "Add 1 CD").click();
  await expect(page.getByText("Your list still lacks 1 row")).toBeVisible();
  await page.reload();
  await expect(insured(page)).toContainText("Not sure yet");
  await button(page, "Finish it").click();
  await type(page.getByRole("textbox", { name: "APY" }), "4\n");
  await expect(insured(page)).toContainText("$50,000.00 is over the limit at Elm");
  await expect(page.getByText("still lacks")).toHaveCount(0);
});

test("a doubt is asked before anything is added", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Balance,APY,Due", "Elm,150000,4,3/15/2027", ",150000,4,3/15/2028");
  await expect(page.getByText("Answer the question above first")).toBeVisible();
  await expect(button(page, /^Add 2/)).toHaveCount(0);
  await expectAccessible(page);
  await page.getByRole("radio", { name: /^Yes/ }).check();
  await button(page, "Nov 30, 2026").click();
  await button(page, "Add 2 CDs").click();
  // 300,000 × 1.04^(19/365)
  await expect(insured(page)).toContainText(/No\s*\$50,613\.1\d is over the limit/);
});

test("on a phone's first screen it is not called insured until banks and owners are confirmed", async ({
  page,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/my-cds");
  await importText(
    page,
    "Bank,Owner,Balance,APY,Due",
    "Elm,Al,200000,0,3/15/2027",
    "Elm,Al Jr.,200000,0,3/16/2027",
    "Yew,,60000,0,3/17/2027",
  );
  await page.getByRole("radio", { name: "No, it is just empty" }).check();
  await page.getByRole("radio", { name: "No", exact: true }).check();
  await button(page, "Add 3 CDs").click();
  await page.reload();
  await expect(insured(page)).toContainText(
    /Not sure yet\s*If Elm and Yew are one bank, and owners .* the same people, \$210,000/,
  );
  await page.evaluate(() => scrollTo(0, 0));
  await expect(insured(page).locator("strong")).toBeInViewport();
  await button(page, "No, they are different banks").press("Enter");
  await expect(page.locator("p:focus")).toContainText("Confirmed the banks");

  await expect(insured(page)).toContainText("$150,000.00 is uninsured");
  await expectAccessible(page);
  await button(page, "Yes, that is me").click();
  await button(page, "No, another person").click();
  await expect(insured(page).locator("strong")).toHaveText("Yes");
});

test("a later file brings the list up to date, and that can be undone", async ({ page }) => {
  const positions = (face) => [
    "Account number,Symbol,Description,Quantity,Last price",
    `X1,A,LARCH BK CD 4.3% 11/20/2027,${face},99.5`,
  ];
  await page.goto("/my-cds");
  await importText(page, ...positions(20000));
  await page.getByRole("radio", { name: "Single, and taxed" }).check();
  await button(page, "No, assume the usual").click();
  await button(page, "Add 1 CD").click();
  await importText(page, ...positions(30000));
  await expect(page.getByText("Deposit from $20,000 to $30,000")).toBeVisible();
  await button(page, "Update 1 CD").click();
  await expect(page.locator(".timeline small")).toHaveText(["$30,000 at 4.3%, in account …X1"]);
  await button(page, "Undo").click();
  await expect(page.locator(".timeline small")).toHaveText(["$20,000 at 4.3%, in account …X1"]);
  await button(page, /LARCH/).click();
  await expect(page.getByText("starts from the price of 99.5 on Dec 19, 2026")).toBeVisible();
  await page.getByRole("link", { name: "Sell early" }).click();
  await expect(field(page, "Price")).toHaveValue("99.5");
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

test("an import that changes nothing does not pass for the change before it", async ({ page }) => {
  await withTwoCds(page);
  await expect(page.locator(".done")).toHaveText(/^Added 2 CDs/);
  await button(page, "Import a file or paste").press("Enter");
  await expect(page.getByRole("heading", { name: "Import", exact: true })).toBeFocused();
  await button(page, "Cancel").click();
  await expect(page.locator(".done")).toHaveText(/^Earlier: Added 2 CDs/);
});

test("a sheet that is imported again starts with the last answers", async ({ page }) => {
  await withTwoCds(page);
  await importFile(page);
  await expect(page.getByText("last time is filled in")).toBeVisible();
  await expect(page.getByRole("radio", { name: "No, it is still there" })).toBeChecked();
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

test("an unknown column is asked about, and a row that only the form can take is not lost", async ({
  page,
}) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,For,Initial deposit,APY,Due", "Elm,Al,240000,4.5,3/15/2027");
  await expect(page.getByText("No figure is taken from: “For”")).toBeVisible();
  await page.getByRole("radio", { name: "Owners" }).check();
  await expect(page.getByText("No figure is taken from")).toBeHidden();
  await page.getByRole("radio", { name: "Yes: I will enter each balance" }).check();
  await button(page, "Go on to finish 1 row").click();
  await button(page, "Finish it").click();
  await type(field(page, "Deposit"), "259,852\n");
  await expect(insured(page)).toContainText("$9,852.00 is over the limit at Elm");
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

test("a row that was finished in the form is not offered again", async ({ page }) => {
  const rows = ["Bank,Balance,APY,Due", "Elm,8000,4,3/15/2027", "Yew,900,,3/15/2028"];
  await page.goto("/my-cds");
  await importText(page, ...rows);
  await button(page, "Add 1 CD").click();
  await button(page, "Finish it").click();
  await type(page.getByRole("textbox", { name: "APY" }), "4\n");
  await importText(page, ...rows, "Oak,700,4,3/15/2029");
  await expect(page.getByText("1 row was dealt with before, and is in your list.")).toBeVisible();
  await expect(page.getByText(/not taken|but not here/)).toHaveCount(0);
});

test("a CD that was closed on no known day asks for that day first", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(
    page,
    "Bank,Amount,APY,Opened,Due,Status",
    "Elm,25000,4,3/1/2026,3/1/2028,Closed",
  );
  await button(page, "Go on to finish 1 row").click();
  await button(page, "Finish it").click();
  await expect(field(page, "Closed on")).toBeFocused();
  await page.keyboard.type("9/28/2026\n");
  // 25,000 × (1.04^(211/365) − 1)
  await expect(page.getByRole("table", { name: /An estimate/ })).toContainText("2026$573.29");
});

test("a part that was sold is asked for its day, which the form can correct", async ({ page }) => {
  const positions = (face, day) =>
    Buffer.from(
      `Account number,Symbol,Description,Quantity,Last price\nX1,A,LARCH BK CD 4.3% 11/20/2027,${face},100\nDate downloaded ${day}`,
    );
  const taxes = page.getByRole("table", { name: /1099 forms/ });
  await page.goto("/my-cds");
  await importFile(page, positions(30000, "Jun-15-2026"));
  await page.getByRole("radio", { name: "Single, and taxed" }).check();
  await button(page, "No, assume the usual").click();
  await button(page, "Add 1 CD").click();
  await importFile(page, positions(20000, "Jul-15-2026"));
  await type(field(page, "When did you sell a part?"), "8/1");
  await page.keyboard.press("Tab");
  await expect(page.getByText("must be from 6/15/2026 to 7/15/2026")).toBeVisible();
  await expect(button(page, "Update 1 CD")).toHaveCount(0);
  await type(field(page, "When did you sell a part?"), "6/20");
  await button(page, "Update 1 CD").click();
  // At 4.3%: $30,000 for 181 days, $20,000 for 184, and $10,000 for the 31 or 56 to the sale.
  await expect(taxes).toContainText("2026$1,109.75");
  await button(page, /LARCH/).click();
  await button(page, "Edit").click();
  await type(field(page, "Earlier amount 1: Until"), "7/15/2026");
  await button(page, "Save").click();
  await expect(taxes).toContainText("2026$1,139.20");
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

test("asks when a broker's CD pays, before it is added", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Symbol,Description,Quantity", "X,ELM BK CD 3.9% 03/15/2027,200000");
  await button(page, "Yes, ask me").click();
  await button(page, "Only at maturity").click();
  await type(field(page, "It was issued on"), "6/15/2027\n");
  await expect(page.getByText("must be before it matures, on Mar 15, 2027")).toBeVisible();
  await expect(button(page, "Add 1 CD")).toBeHidden();
  await type(field(page, "It was issued on"), "6/15/2026\n");
  await button(page, "Add 1 CD").click();
  // 200,000 × 3.9% × 273/365
  await expect(page.getByRole("table", { name: /^An estimate/ }).locator("tbody tr")).toHaveText([
    /2027.*\$5,833\.97/,
  ]);
});

test("asks since when a new percent has been true", async ({ page }) => {
  const sheet = (apy) => ["Bank,Deposit,APY,Opened,Due", `Elm,100000,${apy},1/10/2026,1/10/2027`];
  await page.goto("/my-cds");
  await importText(page, ...sheet(4));
  await button(page, "Add 1 CD").click();
  await importText(page, ...sheet(5));
  await expect(page.getByText("Fill in the box above first")).toBeVisible();
  await type(field(page, "Since when is that the percent?"), "7/10");
  await button(page, "Update 1 CD").click();
  await expect(page.locator(".timeline small")).toHaveText([/4% APY, then 5% from Jul 10, 2026/]);
  // 100,000 × 1.04^(181/365) × 1.05^(184/365)
  await expect(page.locator(".timeline b")).toHaveText(["$104,502.91"]);
});

test("a bump that comes with a note is entered by its date, in the CD that is there", async ({
  page,
}) => {
  const sheet = (cells) => [
    "Bank,Deposit,Opened,Due,APY,Note",
    `Elm,100000,1/10/2026,1/10/2027,${cells}`,
  ];
  await page.goto("/my-cds");
  await importText(page, ...sheet("4,"));
  await button(page, "Add 1 CD").click();
  await importText(page, ...sheet("5,bumped in July"));
  await page.getByRole("radio", { name: "Yes", exact: true }).check();
  await button(page, "Go on to finish 1 row").click();
  await button(page, "Edit that CD").click();
  await type(page.getByRole("textbox", { name: "Rate change 1: After" }), "7/10/2026\n");
  await expect(page.locator(".timeline b")).toHaveText(["$104,502.91"]);
});

test("a balance that interest does not explain is asked when the money moved", async ({ page }) => {
  await withTwoCds(page);
  await button(page, /Quillon/).click();
  await button(page, "Edit").click();
  await type(field(page, "Deposit"), "50,000\n");
  await button(page, "Save as today’s balance").click();
  await expect(page.getByText("When did you take money out?")).toBeVisible();
  await type(field(page, "It was on"), "1/1/2026\n");
  await expect(page.getByText("must be from 3/14/2026 to 12/19/2026")).toBeVisible();
  await type(field(page, "It was on"), "9/14\n");
  await expect(page.getByText("Worth $50,000.00 today")).toBeVisible();
});

test("warns beside the tax that a broker's CD may have been bought later", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Symbol,Description,Quantity", "X,ELM BK CD 3.9% 03/15/2027,200000");
  await button(page, "No, assume the usual").click();
  await button(page, "Add 1 CD").click();
  const warning = page.getByText("If you bought one later, this shows too much");
  await expect(warning).toBeVisible();
  await button(page, /^ELM/).click();
  await button(page, "Edit").click();
  await type(field(page, "Opening date"), "12/15/2026\n");
  await expect(warning).toBeHidden();
  // 200,000 × 3.9% × 90/365, all of it paid at the maturity.
  await expect(page.getByRole("table", { name: /^An estimate/ }).locator("tbody tr")).toHaveText([
    /2027.*\$1,923\.29/,
  ]);
});

test("says why a statement gives no CD", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Date,Description,Amount,Balance", "11/30/2026,Interest,162.45,42671.40");
  await expect(page.getByText("No row here is a CD")).toBeVisible();
});

test("an undated amount is asked about, as is a new one typed over it in the CSV", async ({
  page,
  context,
}) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Amount,APY,Due", "Elm,100000,4,6/30/2028");
  await expect(page.getByText("Answer the question above first.")).toBeVisible();
  await page.getByRole("radio", { name: "No: it is today’s balance" }).check();
  await button(page, "Add 1 CD").click();
  const csv = String(await download(page, "Download as CSV"));
  await context.clock.setFixedTime(new Date(2027, 11, 19, 12));
  await page.reload();
  await importFile(page, Buffer.from(csv.replace("100000.00", "104000")));
  await expect(field(page, "Since when is that the amount?")).toHaveValue("");
  await expect(button(page, "Update 1 CD")).toHaveCount(0);
  await button(page, "Today").click();
  await expect(page.getByText("lacks the interest until then, it was $108,000.00")).toBeVisible();
  await expect(button(page, "Update 1 CD")).toHaveCount(0);
  await button(page, "As written").click();
  await button(page, "Update 1 CD").click();
  await expect(page.locator(".answer").first()).toContainText(/Value today\s*\$104,000\.00/);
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

for (const [answer, offer, verdict] of [
  ["Yes, it is the same CD", "Update 1 CD", "Yes"],
  ["No, that is another CD", "Add 1 CD", "$50,000.00 is over the limit"],
])
  test(`takes no row for a CD of another maturity until the saver says: ${answer}`, async ({
    page,
  }) => {
    const rung = (year) => Buffer.from(`Bank,Balance,APY,Due\nElm,150000,4,6/1/${year}`);
    await page.goto("/my-cds");
    await importFile(page, rung(2027));
    await button(page, "Add 1 CD").click();
    await importFile(page, rung(2028));
    await expect(page.getByText("Say above whether it is the same CD")).toBeVisible();
    await expect(button(page, "Update 1 CD")).toBeHidden();
    await button(page, answer).click();
    await expect(page.locator(":checked:focus")).toHaveCount(1);
    if (verdict !== "Yes") await button(page, "Today").click();
    await button(page, offer).click();
    await expect(insured(page)).toContainText(verdict);
  });

for (const [answer, offer, verdict] of [
  ["No, it was cashed, or is in a CD above", "Add 1 CD and close 1 CD", "Yes"],
  ["Yes, or it renewed apart from these", "Add 1 CD", "is over the limit"],
])
  test(`adds nothing beside a matured CD until the saver says: ${answer}`, async ({ page }) => {
    await page.goto("/my-cds");
    await importFile(
      page,
      Buffer.from("Bank,Deposit,APY,Opened,Due\nElm,150000,4,12/1/2025,12/1/2026"),
    );
    await page.getByRole("radio", { name: "No, it is still there" }).check();
    await button(page, "Add 1 CD").click();
    await importFile(page, Buffer.from("Bank,Balance,APY,Due\nElm,180000,3.5,12/1/2027"));
    await button(page, "No, it is another CD").click();
    await expect(page.getByText("Say above whether you still have the old CD")).toBeVisible();
    await expect(button(page, "Add 1 CD")).toBeHidden();
    await button(page, answer).click();
    await expect(page.getByRole("checkbox", { name: /\$150,000/ })).toBeFocused();
    if (verdict !== "Yes") await button(page, "Today").click();
    await button(page, offer).click();
    await expect(insured(page)).toContainText(verdict);
  });

test("starts a renewal's term at the old maturity, though its row keeps the first opening", async ({
  page,
}) => {
  const sheet = (row) => Buffer.from(`Bank,Deposit,APY,Opened,Due\nElm,${row}`);
  await page.goto("/my-cds");
  await importFile(page, sheet("200000,4,12/1/2025,12/1/2026"));
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 1 CD").click();
  await importFile(page, sheet("208000,3.5,12/1/2025,12/1/2027"));
  await expect(page.getByText("Is this a renewal?")).toBeVisible();
  await expect(button(page, "Add 1 CD")).toBeHidden();
  await button(page, "Yes, of the $200,000 CD due Dec 1, 2026").click();
  await button(page, "Add 1 CD and close 1 CD").click();
  // 3.5% of $208,000 is $7,280.
  await expect(page.locator("main")).toContainText("$215,280.00");
});

test("asks for the percent of a term between two files, and takes an answer back", async ({
  page,
}) => {
  const sheet = (row) => Buffer.from(`Bank,Deposit,APY,Opened,Due\nElm,240000,${row}`);
  await page.goto("/my-cds");
  await importFile(page, sheet("5,12/15/2025,6/15/2026"));
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 1 CD").click();
  await importFile(page, sheet("3,12/15/2026,6/15/2027"));
  await button(page, "Yes, of the $240,000 CD due Jun 15, 2026").click();
  await button(page, "No, it earned nothing then").click();
  await button(page, "Change this answer").click();
  await expect(page.locator("p:focus")).toContainText("Did it have a term");
  await button(page, "Yes, with its interest: $245,910.38").click();
  await type(field(page, "Or at another APY"), "much");
  await page.keyboard.press("Enter");
  await expect(field(page, "Or at another APY")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await type(field(page, "Or at another APY"), "4.5");
  await page.keyboard.press("Enter");
  // 182 days at 5% and then 183 at 4.5%.
  await button(page, "It renewed with its interest: $251,397.64").click();
  await button(page, "Add 2 CDs and close 1 CD").click();
  await expect(insured(page)).toContainText("is over the limit at Elm");
});

test("a renewal's new owners are picked, and a new CD beside an IRA is asked about", async ({
  page,
}) => {
  const [headings, ira] = ["Bank,Deposit,APY,Opened,Due", "Oak,9000,4,3/1/2026,3/1/2028"];
  await page.goto("/my-cds");
  await importText(page, `${headings},Type`, "Elm,300000,0,12/1/2025,12/1/2026,POD", `${ira},IRA`);
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 2 CDs").click();
  await importText(
    page,
    headings,
    "Elm,300000,0,12/1/2026,12/1/2027",
    "Yew,8800,5,9/1/2026,9/1/2027",
  );
  await button(page, /^Yes, of the \$300,000 CD/).click();
  await button(page, "No, that has changed").click();
  const question = page.locator(".answer > .question");
  await field(question, "Ownership").selectOption("Joint");
  await question.getByRole("checkbox", { name: "Me" }).check();
  await button(question, "Confirm").click();
  await expect(question).toContainText("Pick two owners or more");
  await expectAccessible(page);
  await type(field(question, "Someone else"), "Ann");
  await button(question, "Confirm").click();
  await expect(page.getByText("Say above whether")).toBeVisible();
  await button(page, "No, it was cashed, or is in a CD above").click();
  await button(page, "Yes, in my IRA").click();
  await button(page, "Add 2 CDs and close 2 CDs").click();
  await expect(page.locator(".timeline small")).toHaveText([
    "$8,800 at 5% APY, IRA",
    "$300,000 at 0% APY, Joint, Me, Ann",
  ]);
  await expect(insured(page).locator("strong")).toHaveText("Yes");
});

for (const [answer, verdict] of [
  ["Yes, that is Bob", "$150,000.00 is over the limit"],
  ["No, another person", "Yes"],
])
  test(`gives a second name no cover until the saver says: ${answer}`, async ({ page }) => {
    await page.goto("/my-cds");
    const rows = ["Elm,Bob,200000,0,3/15/2027", "Elm,Robert,200000,0,3/16/2027"];
    await importText(page, "Bank,Owner,Balance,APY,Due", ...rows);
    await button(page, "Add 2 CDs").click();
    await expect(
      page.getByRole("checkbox", { name: "Me (unless you are Bob or" }),
    ).not.toBeChecked();
    await type(field(page, "Someone else"), "Rob\n");
    await expect(
      page.getByText("“Rob” counts as another person than “Bob” or “Robert”"),
    ).toBeVisible();
    await page.getByRole("checkbox", { name: "Bob", exact: true }).check();
    await button(page, "Confirm").click();
    await expect(page.getByText("Is “Robert” someone who is already in your list?")).toBeVisible();
    await expect(button(page, "Confirm")).toBeHidden();
    await button(page, answer).click();
    await expect(insured(page)).toContainText(verdict);
  });

async function typeIdleCd(page, bank, deposit, matures) {
  await button(page, "Add a CD").click();
  const typed = { Bank: bank, Deposit: deposit, APY: "0", "Maturity date": matures };
  for (const [label, text] of Object.entries(typed)) await type(field(page, label), text);
}

test("asks the kind of a CD whose Ownership was left shut, once an IRA is beside it", async ({
  page,
}) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Ownership,Balance,APY,Due", "Elm,IRA,200000,0,3/15/2027");
  await button(page, "Add 1 CD").click();
  await typeIdleCd(page, "Elm", "200000", "6/1/2027\n");
  await expect(insured(page)).toContainText(/Not sure yet.*\$150,000.00 is uninsured/);
  await expect(page.getByText("What kind of account holds this CD?")).toBeVisible();
  await page.getByRole("checkbox", { name: "Me" }).check();
  await button(page, "Confirm").click();
  await expect(insured(page).locator("strong")).toHaveText("Yes");
});

test("a spouse's copy in an empty list gives its Me a name, which a later CD can share", async ({
  page,
}) => {
  await page.goto("/my-cds");
  await importText(
    page,
    "Bank,Deposit,Percent,Kind of percent,Opened,Matures,Ownership,Owners,List id,Balance as of",
    "Larch,190000,0,apy,2026-09-01,2027-09-01,single,Me,a",
  );
  await expect(button(page, "Add 1 CD, where “Me” is me")).toBeVisible();
  await type(field(page, "Who made it"), "Bob");
  await button(page, "Add 1 CD").click();
  await typeIdleCd(page, "Larch", "150000", "9/1/2028");
  await openGroup(page, "Ownership");
  await type(field(page, "Someone else"), "Bobby");
  await expect(page.getByText("“Bobby” counts as another person than “Bob”")).toBeVisible();
  await type(field(page, "Someone else"), "bob");
  await button(page, "Save").click();
  await expect(insured(page)).toContainText(/No\s*\$90,000\.00 is over the limit at Larch/);
});

test("“Me”, ticked beside a name, has no limit of its own until the saver says who that is", async ({
  page,
}) => {
  await page.goto("/my-cds");
  const add = async (matures) => {
    await typeIdleCd(page, "Elm", "200000", matures);
    await openGroup(page, "Ownership");
  };
  await add("6/1/2027");
  await type(field(page, "Someone else"), "Bob");
  await button(page, "Save").click();
  await add("6/1/2028");
  await page.getByRole("checkbox", { name: /^Me/ }).check();
  await button(page, "Save").click();
  await expect(insured(page)).toContainText(/Not sure yet.*\$150,000.00 is uninsured/);
  await button(page, "Yes, that is Bob").click();
  await expect(insured(page)).toContainText(/No\s*\$150,000\.00 is over the limit at Elm/);
});

test("a copy's CD that was entered apart from mine is asked about, and added if it is another", async ({
  page,
}) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Deposit,APY,Opened,Due", "Larch,130000,0,9/1/2026,9/1/2027");
  await button(page, "Add 1 CD").click();
  await importText(
    page,
    "Bank,Deposit,Percent,Kind of percent,Opened,Matures,List id,Balance as of",
    "Larch,130000,0,apy,2026-09-01,2027-09-01,hers",
  );
  await button(page, "No, that is another CD").click();
  await expect(page.getByText("Did someone else make this list?")).toBeVisible();
  await button(page, "Add 1 CD").click();
  await expect(insured(page)).toContainText("$10,000.00 is over the limit at Larch");
});

test("asks whether Me is the owner who was named, before that adds cover", async ({ page }) => {
  const cd = { bank: "Elm", deposit: "200000", percent: "0", kind: "apy", asOf: "2026-12-19" };
  const holdings = [
    { ...cd, id: "a", matures: "2027-03-15", ownership: "single", owners: "Ann" },
    { ...cd, id: "b", matures: "2027-04-15" },
  ];
  await page.goto(`/my-cds#list=${packList(holdings)}`);
  await button(page, /^Add 2 CDs/).click();
  await page
    .getByRole("checkbox", { name: /^Me/ })
    .or(page.getByRole("radio", { name: /^Me/ }))
    .check();
  await button(page, "Confirm").click();
  await expect(insured(page)).toContainText("Not sure yet");
  await button(page, "Yes, that is Ann").click();
  await expect(insured(page)).toContainText("$150,000.00 is over the limit");
});

test("refuses a renewal that would keep the list from opening", async ({ page }) => {
  const cd = { id: "a", bank: "Elm", deposit: "5000", percent: "4", kind: "apy" };
  const old = { ...cd, opened: "2025-12-01", matures: "2026-12-01" };
  await page.goto(`/my-cds#list=${packList([old])}`);
  await button(page, "Add 1 CD").click();
  await importFile(
    page,
    Buffer.from(holdingsCsv([{ ...old, matures: "2027-12-01", steps: "18:3" }])),
  );
  await button(page, /^Yes, of the/).click();
  await button(page, /^It renewed with/).click();
  await button(page, "Add 1 CD and close 1 CD").click();
  await expect(page.getByText(/Nothing was changed. Elm: Rate change 1/)).toBeInViewport();
  await page.reload();
  await expect(nextDate(page)).toHaveText("Dec 1, 2026");
});
