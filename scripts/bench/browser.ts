import { chromium, type Browser } from "@playwright/test";
import type { Result } from "lighthouse";
import { scenarioTool } from "../../lib/tools/scenario/tool";
import { ensureBrowser, QUIET_FLAGS } from "../browser.mjs";
import { firstLoadKb } from "../support/floor";
import { freePort, type Running } from "../support/processes";
import { median, percentile, type Finding } from "./report";

const RESULTS = `/results?${scenarioTool.example}`;
const LIGHTHOUSE_RUNS = 5;
const CATEGORIES = ["performance", "accessibility", "best-practices", "seo"];

export async function measureScript(site: Running, floor: Running): Promise<Finding[]> {
  const base = await firstLoadKb(floor.origin);
  const findings: Finding[] = [
    { measure: "First-load script, the floor", measured: `${base.toFixed(1)} KB` },
  ];
  for (const [name, path, budget] of [
    ["`/`", "/", 35],
    ["`/results`", RESULTS, 35],
    ["a guide with no calculator", "/guides/cd-ladders", 8],
  ] as const) {
    const above = (await firstLoadKb(site.origin + path)) - base;
    findings.push({
      measure: `First-load script, ${name}`,
      measured: `floor + ${above.toFixed(1)} KB`,
      target: `floor + ${budget} KB`,
      met: above <= budget,
    });
  }
  return findings;
}

async function withBrowser<Value>(
  work: (browser: Browser, port: number) => Promise<Value>,
): Promise<Value> {
  const port = await freePort();
  const browser = await chromium.launch({
    executablePath: await ensureBrowser(),
    args: [...QUIET_FLAGS, `--remote-debugging-port=${port}`],
  });
  return work(browser, port).finally(() => browser.close());
}

/** The median of each category's score, and the worst layout shift. */
async function audit(url: string, port: number): Promise<{ scores: number[]; shift: number }> {
  const { default: lighthouse } = await import("lighthouse");
  const reports: (Result | undefined)[] = [];
  for (let run = 0; run < LIGHTHOUSE_RUNS; run++)
    reports.push((await lighthouse(url, { port }))?.lhr);
  return {
    scores: CATEGORIES.map((name) =>
      median(reports.map((report) => Math.round(100 * (report?.categories[name]?.score ?? NaN)))),
    ),
    shift: Math.max(
      ...reports.map((report) => report?.audits["cumulative-layout-shift"]?.numericValue ?? NaN),
    ),
  };
}

export function measureLighthouse(site: Running, floor: Running): Promise<Finding[]> {
  return withBrowser(async (_, port) => {
    const [base = NaN] = (await audit(floor.origin, port)).scores;
    const findings: Finding[] = [
      { measure: "Lighthouse performance, the floor", measured: String(base) },
    ];
    for (const path of ["/", RESULTS, "/ladder"]) {
      const { scores, shift } = await audit(site.origin + path, port);
      const [performance = NaN, ...others] = scores;
      findings.push({
        measure: `Lighthouse, \`${path.split("?")[0]}\``,
        measured: `${scores.join(", ")}; shift ${shift}`,
        target: "floor − 2, 100, 100, 100; shift 0",
        met: performance >= base - 2 && others.every((score) => score === 100) && shift === 0,
      });
    }
    return findings;
  });
}

/** Runs in the page: from the key's own timestamp to just after the next frame is painted. */
const TIME_KEYSTROKES = `
  window.delays = [];
  addEventListener("keydown", ({ timeStamp }) => {
    addEventListener("input", () => requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => delays.push(performance.now() - timeStamp);
      port2.postMessage(0);
    }), { once: true });
  });`;

export function measureKeystrokes(site: Running): Promise<Finding[]> {
  return withBrowser(async (browser) => {
    const findings: Finding[] = [];
    for (const path of ["/", RESULTS]) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(site.origin + path);
      await page.getByRole("application").waitFor();
      await page.getByLabel("Deposit", { exact: true }).press("End");
      await (
        await page.context().newCDPSession(page)
      ).send("Emulation.setCPUThrottlingRate", { rate: 4 });
      await page.evaluate(TIME_KEYSTROKES);
      for (let key = 0; key < 100; key++) {
        await page.keyboard.press(key % 2 ? "Backspace" : String(1 + (key % 9)));
        await page.waitForTimeout(200);
      }
      const delay = percentile(await page.evaluate<number[]>("delays"), 0.95);
      findings.push({
        measure: `Keystroke to painted result, \`${path.split("?")[0]}\``,
        measured: `${delay.toFixed(0)} ms`,
        target: "under 100 ms",
        met: delay < 100,
      });
      await page.close();
    }
    return findings;
  });
}
