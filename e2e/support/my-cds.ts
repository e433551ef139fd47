import { readFileSync } from "node:fs";
import { expect, field } from "./test";

export const button = (page, name) =>
  page.getByRole("button", { name, exact: typeof name === "string" });
export const nextDate = (page) => page.locator(".answer > .headline strong");
export const insured = (page) => page.locator(".insured");
const SHEET =
  "Bank,Amount,APY,Opened,Matures,Notes\n<b>Quillon</b>,73519,4,3/14/2026,3/14/2027,zebra fund\nTern,5000,3,6/1/2025,6/1/2026,\nAlder,7500,,1/5/2026,1/5/2027,";

export async function importFile(page, buffer = Buffer.from(SHEET)) {
  await button(page, "Import a file or paste").click();
  await field(page, "Choose a file").setInputFiles({
    name: "cds.csv",
    mimeType: "text/csv",
    buffer,
  });
}

export async function withTwoCds(page) {
  await page.goto("/my-cds");
  await importFile(page);
  await page.getByRole("radio", { name: "No, it is still there" }).check();
  await button(page, "Add 2 CDs").click();
  await expect(nextDate(page)).toHaveText("Mar 14, 2027");
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path());
}

export const importText = (page, ...rows) => importFile(page, Buffer.from(rows.join("\n")));
