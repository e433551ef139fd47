import { packList } from "../lib/holdings/link";
import { button, importText, insured } from "./support/my-cds";
import { expect, expectAccessible, field, openGroup, test, type } from "./support/test";

test.beforeEach(({ context }) => context.clock.setFixedTime(new Date(2026, 11, 19, 12)));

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

async function typeCd(page, bank, deposit, matures, apy = "0") {
  await button(page, "Add a CD").click();
  const typed = { Bank: bank, Deposit: deposit, APY: apy, "Maturity date": matures };
  for (const [label, text] of Object.entries(typed)) await type(field(page, label), text);
}

test("asks the kind of a CD whose Ownership was left shut, once an IRA is beside it", async ({
  page,
}) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Ownership,Balance,APY,Due", "Elm,IRA,200000,0,3/15/2027");
  await button(page, "Add 1 CD").click();
  await typeCd(page, "Elm", "200000", "6/1/2027\n");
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
  await typeCd(page, "Larch", "150000", "9/1/2028");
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
    await typeCd(page, "Elm", "200000", matures);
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

// 249,800 × 1.045^(19/365) = 250,373.02
for (const [day, verdict] of [
  ["Nov 30, 2026", /No\s*\$373\.02 is over the limit at Elm/],
  ["Dec 19, 2026", /Not sure yet.*If the amount at Elm has none in it yet/],
])
  test(`asks for the day of a typed balance near the limit: ${day}`, async ({ page }) => {
    await page.goto("/my-cds");
    await typeCd(page, "Elm", "249,800", "6/1/2027\n", "4.5");
    await expect(insured(page)).toContainText(/Not sure yet\s*An amount at Elm came with no date/);
    await expectAccessible(page);
    await button(page, day).click();
    await expect(insured(page)).toContainText(verdict);
  });

test("gives a co-owner's second name no cover until the saver says who that is", async ({
  page,
}) => {
  await page.goto("/my-cds");
  for (const [matures, ...owners] of [
    ["6/1/2027", "Ann", "Bob"],
    ["6/1/2028", "Cy", "Robert"],
  ]) {
    await typeCd(page, "Elm", "400,000", matures);
    await openGroup(page, "Ownership");
    await field(page, "Ownership").selectOption("joint");
    for (const owner of owners) await type(field(page, "Someone else"), `${owner}\n`);
    await button(page, "Save").click();
  }
  await expect(insured(page)).toContainText("Not sure yet");
  for (const name of ["Yes: let me pick the owners", "Back", "Yes: let me pick the owners"])
    await button(page, name).click();
  await page.getByRole("checkbox", { name: "Robert", exact: true }).uncheck();
  await page.getByRole("checkbox", { name: "Bob", exact: true }).check();
  await button(page, "Confirm").click();
  // Bob has half of each.
  await expect(insured(page)).toContainText(/No\s*\$150,000\.00 is over the limit at Elm/);
});

test("counts money that was added from its own day", async ({ page }) => {
  await page.goto("/my-cds");
  await importText(page, "Bank,Deposit,APY,Opened,Due", "Elm,238000,4,1/9/2026,1/9/2028");
  await button(page, "Add 1 CD").click();
  await button(page, /Elm/).click();
  await button(page, "Edit").click();
  await type(field(page, "Deposit"), "241,000\n");
  await button(page, "Save as today’s balance").click();
  await button(page, "Back").click();
  await expect(page.locator("p:focus")).toContainText("What is the new amount?");
  await button(page, "Save: I added $3,000.00").click();
  await type(field(page, "It was on"), "2/1/2026\n");
  // 238,000 × 1.04^(344/365) + 3,000 × 1.04^(321/365) = 250,067.37
  await expect(insured(page)).toContainText(/No\s*\$67\.\d\d is over the limit/);
  await expect(page.getByText("$3,000 added on Feb 1, 2026.")).toBeVisible();

  await button(page, "Edit").click();
  await type(field(page, "Later deposit 1: Added"), "300\n");
  await expect(page.getByText("$238,000 at 4% APY, $300 added since")).toBeVisible();
  await expect(insured(page)).toContainText("Yes, for now");
});

test("insures no balance at simple interest that may be the bare deposit", async ({ page }) => {
  const terms = { percent: "4", kind: "rate", compounding: "none", matures: "2027-12-19" };
  const cd = { ...terms, id: "a", bank: "Elm", deposit: "230000.00", asOf: "2026-12-19" };
  await page.goto(`/my-cds#list=${packList([{ ...cd, opened: "2023-12-19" }])}`);
  await button(page, /^Add 1 CD/).click();
  await expect(insured(page)).toContainText(/Not sure yet.*has none in it yet/);
  await expectAccessible(page);
  await button(page, "No, it is what I put in").click();
  // 230,000 × 4% × 1,096/365 = 27,625.21
  await expect(insured(page)).toContainText(/No\s*\$7,625\.21 is over the limit at Elm/);
});

const OLD = { id: "a", bank: "Elm", deposit: "230000.00", percent: "4", kind: "apy" };

async function addOldBalance(page, opened) {
  const cd = { ...OLD, opened, asOf: "2026-12-19", matures: "2027-03-19" };
  await page.goto(`/my-cds#list=${packList([cd])}`);
  await button(page, /^Add 1 CD/).click();
  await expect(insured(page)).toContainText(/Most likely.*only at maturity/);
}

// 230,000 × 1.04^(1096/365) = 258,746.52
const OVER = /No\s*\$8,746\.5\d is over the limit at Elm/;

test("one tap says that an old CD's balance includes its interest, for good", async ({ page }) => {
  await addOldBalance(page, "2023-12-19");
  await button(page, "Yes, it includes interest").click();
  await button(page, /Elm/).click();
  await button(page, "Edit").click();
  await type(field(page, "Bank"), "Oak\n");
  await expect(button(page, /Oak/)).toBeVisible();
  await page.reload();
  await expect(insured(page)).toContainText(/Yes\s*These CDs are within the limits/);
});

test("an amount that is the opening deposit is asked for its opening date", async ({ page }) => {
  await addOldBalance(page);
  await button(page, "No, it is what I put in").click();
  await type(field(page, "Opening date"), "12/19/2023\n");
  await expect(insured(page)).toContainText(OVER);
});

for (const [way, verdict] of [
  ["Save: no, it is what I put in", OVER],
  ["Save: yes, it includes interest", /Yes\s*These CDs/],
])
  test(`asks what a balance is, once it is posted only at maturity: ${way}`, async ({ page }) => {
    await addOldBalance(page, "2023-12-19");
    await button(page, /Elm/).click();
    await button(page, "Edit").click();
    await openGroup(page, "Interest");
    await field(page, "When is interest posted?").selectOption("Only at maturity");
    await button(page, way).click();
    await expect(insured(page)).toContainText(verdict);
  });

test("an amount whose interest is paid out is asked how often", async ({ page }) => {
  await addOldBalance(page, "2023-12-19");
  await button(page, "No, its interest is paid to me").click();
  await button(page, "Monthly").click();
  await expect(insured(page)).toContainText(/Yes\s*These CDs are within the limits/);
});

test("a later sheet with the same amount does not show that it includes interest", async ({
  page,
  context,
}) => {
  const sheet = (day) => [
    "Bank,Current Balance,As of,APY,Opened,Maturity Date",
    `Elm,225000,${day},4%,6/15/2024,6/15/2027`,
  ];
  await context.clock.setFixedTime(new Date(2027, 3, 2, 12));
  await page.goto("/my-cds");
  await importText(page, ...sheet("12/31/2026"));
  await button(page, "Add 1 CD").click();
  await importText(page, ...sheet("3/31/2027"));
  await expect(field(page, "When did the bank last add interest?")).toHaveValue("1/1/2027");
  await button(page, "Update 1 CD").click();
  await button(page, "No, it is what I put in").click();
  // 225,000 × 1.04^(1021/365) = 251,089.88
  await expect(insured(page)).toContainText(/No\s*\$1,089\.88 is over/);
});
