import { holdingsCsv } from "../lib/holdings/csv";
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
import { expect, expectAccessible, field, test, type } from "./support/test";

test.beforeEach(({ context }) => context.clock.setFixedTime(new Date(2026, 11, 19, 12)));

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

test("a reload says which file was not imported", async ({ page }) => {
  await page.goto("/my-cds");
  await importFile(page);
  await expect(page.getByRole("heading", { name: "3 CDs found" })).toBeVisible();
  await page.reload();
  await expect(page.getByText("before cds.csv was imported, so nothing was added")).toBeVisible();
  await button(page, "Cancel").click();
  await page.reload();
  await expect(button(page, "Import a file or paste")).toBeVisible();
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
  await page.getByRole("radio", { name: "No: it is the latest balance" }).check();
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
