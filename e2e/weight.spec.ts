import { blockingCssKb, firstLoadKb, firstLoadScripts, startFloor } from "../scripts/support/floor";
import { expect, FIVE_YEARS, openBeforeScript, test } from "./support/test";

const RESULTS = `/results?${FIVE_YEARS}`;

test("first-load script stays within its budget above an empty Next page", async ({ baseURL }) => {
  const empty = await startFloor();
  const floor = await firstLoadKb(empty.origin).finally(empty.stop);
  const above = async (path) => (await firstLoadKb(baseURL + path)) - floor;
  expect(floor).toBeGreaterThan(50);
  expect(await above("/")).toBeLessThanOrEqual(48);
  expect(await above(RESULTS)).toBeLessThanOrEqual(48);
  // All that a guide adds is the menu and the reply form.
  expect(await above("/guides/are-cds-safe")).toBeLessThanOrEqual(4);
});

test("at most 8 KB of CSS blocks the first paint", async ({ baseURL }) => {
  const kb = await blockingCssKb(baseURL);
  expect(kb).toBeGreaterThan(1);
  expect(kb).toBeLessThanOrEqual(8);
});

test("each tool's script loads on its own page only, and Recharts and the file parsers on none at first", async ({
  baseURL,
}) => {
  const words = {
    "/match": "Unusual methods that may fit by chance",
    "/early-withdrawal": "Should you switch?",
    "/statement": "Line by line",
    "/brokered": "Every payment to come",
    "/my-cds": "Next to mature",
    "/goal": "Deposit needed",
    "/ladder": "Rung by rung",
    "/compare": "Offer by offer",
    "/maturing": "It has already renewed",
  };
  for (const path of ["/", RESULTS, "/guides/are-cds-safe", ...Object.keys(words)]) {
    const script = (await firstLoadScripts(baseURL + path)).join();
    const tools = Object.keys(words).filter((tool) => script.includes(words[tool]));
    expect(tools).toEqual(path in words ? [path] : []);
    expect(script).not.toMatch(/recharts-surface|BEGIN:VCALENDAR|escapeFormulae|sharedStrings/);
  }
});

for (const width of [390, 1280]) {
  for (const path of [
    "/",
    `${RESULTS}&federal=22`,
    "/early-withdrawal?example",
    "/guides/taxes-on-cd-interest",
  ]) {
    test(`nothing shifts on ${path} at ${width} px, when the script and the chart arrive`, async ({
      page,
    }) => {
      await page.setViewportSize({ width, height: 844 });
      const release = await openBeforeScript(page, path);
      await page.evaluate(async () => {
        await document.fonts.ready;
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
        window.shifts = [];
        new PerformanceObserver((list) =>
          window.shifts.push(...list.getEntries().map(({ value }) => value)),
        ).observe({ type: "layout-shift" });
      });
      release();
      await page.locator(".plot").first().scrollIntoViewIfNeeded();
      await expect(page.getByRole("application")).toBeVisible();
      expect(await page.evaluate(() => window.shifts)).toEqual([]);
    });
  }
}
