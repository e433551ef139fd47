import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { scratchDatabase } from "../../scripts/support/postgres";
import { SERVERS, startSite } from "../../scripts/support/processes";

export { expect };

export const FIVE_YEARS = "deposit=10000&rate=4.5&term=60&compounding=monthly";

export const test = base.extend({
  /** Any console error, hydration error, blocked script or request to another origin fails the test. */
  page: async ({ page }, provide) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      // A refusal that a test asked for is logged by the browser, not by the page.
      const refusal = /^Failed to load resource/.test(message.text());
      const asked = !/\/_next\/|\.(ico|svg|png)$/.test(message.location().url);
      if (message.type() === "error" && !(refusal && asked)) faults.push(message.text());
    });
    page.on("request", (request) => {
      const { hostname } = new URL(request.url());
      if (hostname && hostname !== "127.0.0.1") faults.push(request.url());
    });
    await provide(page);
    expect(faults).toEqual([]);
  },

  /** Starts instances that a test may write to, break or kill. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  ownSite: async ({}, provide, { project }) => {
    const [sites, databases] = [[], []];
    await provide({
      start: async (settings, wrapper = []) =>
        sites[sites.push(await startSite(settings, [...wrapper, ...SERVERS[project.name]])) - 1],
      postgres: async () => databases[databases.push(await scratchDatabase()) - 1].url,
    });
    for (const site of sites) await site.stop("SIGKILL");
    for (const database of databases) await database.drop();
  },
});

/** Opens a page, and waits until its script has taken over the form. */
export async function open(page, path) {
  await page.goto(path);
  await page.waitForFunction(() =>
    [...document.querySelectorAll("form")].every((form) =>
      Object.keys(form).some((key) => key.startsWith("__reactProps")),
    ),
  );
  // React marks the form while it is still hydrating the rest.
  await page.evaluate(() => new Promise(requestIdleCallback));
}

/** Opens a page without its script. The function that comes back lets the script through. */
export async function openBeforeScript(page, path) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/_next/**/*.js", (route) => held.then(() => route.continue()));
  await page.goto(path, { waitUntil: "domcontentloaded" });
  return release;
}

/** Notes all that the page sends. The function that comes back gives each request as one text. */
export function recordRequests(page) {
  const sent = [];
  page.on("request", (request) =>
    sent.push(
      request
        .allHeaders()
        .then((headers) => JSON.stringify([request.url(), headers, request.postData()])),
    ),
  );
  return () => Promise.all(sent);
}

export const field = (within, label) =>
  within.getByLabel(label, { exact: true }).and(within.locator(":not([type=radio])"));

/** Replaces a box's text, key by key. */
export async function type(box, text) {
  await box.press("ControlOrMeta+a");
  await (text ? box.pressSequentially(text) : box.press("Delete"));
}

/** Replaces a box's text in one edit, as a paste does. */
export async function paste(box, text) {
  await box.press("ControlOrMeta+a");
  await box.page().keyboard.insertText(text);
}

/** By key, since a notice that follows the typing can move the group from under a click. */
export const openGroup = (page, name) =>
  page.locator("summary").getByText(name, { exact: true }).press("Enter");
export const headline = (page) => page.locator(".headline strong");

export async function expectAccessible(page) {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).analyze();
    const found = violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`);
    expect(found).toEqual([]);
  }
}
