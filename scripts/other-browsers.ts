// Opens each kind of page in Firefox and WebKit, types, and checks the answer and that nothing threw.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { text } from "node:stream/consumers";
import { saveLink } from "../lib/tools/scenario/save-link";
import { runCheck, step } from "./support/checks";
import { ENGINES, type Driven } from "./support/engines";
import { startSite, waitFor } from "./support/processes";

/** A page, the box to type in, what to type, and the headline that follows. Worked out apart from this code. */
const VISITS = [
  ["/", "deposit", "20000", "$25,035.92"],
  [
    "/results?deposit=1&rate=4&term=1&compounding=daily&opened=2025-01-31",
    "deposit",
    "10000",
    "$10,030.73",
  ],
  ["/embed", "term", "24", "$10,939.90"],
  ["/guides/taxes-on-cd-interest", "deposit", "1000", "$1,040.00"],
  ["/match?example", "paid", "1", "That looks like one credit"],
  [
    "/early-withdrawal?deposit=10000&rate=4.5&term=60&after=18&penalty=6m",
    "after",
    "3",
    "$9,887.92",
  ],
  ["/statement?example", "interest3", "170.41", "$2.00 less than expected"],
  [
    "/brokered?face=10000&coupon=4&payout=annually&matures=2028-01-15&settles=2027-01-15&price=99",
    "quote",
    "100",
    "4.00% APY",
  ],
  ["/goal", "target", "12517.96", "$10,000.00"],
  ["/ladder", "deposit", "5", "$0.67"],
  ["/compare", "term2", "12", "The 12-month CD at 4%"],
  ["/maturing?example", "newApy", "1", "Renew it"],
] as const;

const RECORDER = `<script>window.thrown = [];
addEventListener("error", ({ message }) => thrown.push(message));
addEventListener("unhandledrejection", ({ reason }) => thrown.push(String(reason)));
document.currentScript.remove()</script>`;

/** Serves the site with the recorder first in each page, since WebDriver reports no errors. */
async function withRecorder(origin: string): Promise<string> {
  const relay = createServer(({ url }, response) => {
    request(origin + url, async (reply) => {
      const { "content-length": length, ...headers } = reply.headers;
      response.writeHead(reply.statusCode ?? 502, headers);
      if (length && !headers["content-type"]?.includes("html")) reply.pipe(response);
      else response.end((await text(reply)).replace("<head>", `<head>${RECORDER}`));
    }).end();
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(relay.address() as AddressInfo).port}`;
}

async function visit(
  browser: Driven,
  origin: string,
  [path, name, typed, answer]: (typeof VISITS)[number],
): Promise<void> {
  const box = `document.querySelector("input[name=${name}]")`;
  await browser.open(origin + path);
  await waitFor(`the script of ${path}`, () =>
    browser.evaluate(`Object.keys(${box}).join().includes("__reactProps")`),
  );
  // React marks a box while it is still hydrating the rest.
  await sleep(500);
  await browser.evaluate(`(${box}.focus(), ${box}.select(), true)`);
  await browser.type(typed);
  await waitFor(
    `${answer} on ${path}`,
    async () =>
      (await browser.evaluate(`document.querySelector(".headline strong")?.textContent`)) ===
      answer,
    20,
  );
  assert.deepEqual(await browser.evaluate("window.thrown"), [], path);
}

async function saveToMyCds(browser: Driven, origin: string): Promise<void> {
  await browser.open(origin + saveLink("deposit=1000&apy=5&term=365d&opened=2099-01-01"));
  await waitFor("the form", () => browser.evaluate(`document.activeElement.matches("input")`));
  await browser.type("Larch");
  await browser.evaluate(`(document.querySelector("form .primary").click(), true)`);
  await browser.open(`${origin}/privacy`);
  await browser.open(`${origin}/my-cds`);
  await waitFor(
    "the saved CD",
    () => browser.evaluate(`document.body.textContent.includes("Larch pays $1,050.00")`),
    20,
  );
  assert.deepEqual(await browser.evaluate("window.thrown"), [], "/my-cds");
}

runCheck(async () => {
  const origin = await withRecorder((await startSite()).origin);
  for (const [name, start] of Object.entries(ENGINES)) {
    const browser = await start();
    if (!browser) {
      assert.ok(!process.env.CI, `${name} is not installed`);
      console.log(
        `SKIPPED: ${name}, which is not installed. docs/architecture.md names its packages.`,
      );
      continue;
    }
    await step(`${name} answers on ${VISITS.length + 1} pages, and nothing throws`, async () => {
      for (const each of VISITS) await visit(browser, origin, each);
      await saveToMyCds(browser, origin);
    }).finally(browser.close);
  }
});
