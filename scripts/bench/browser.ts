import { chromium, type Browser, type Page } from "@playwright/test";
import type { Result } from "lighthouse";
import { scenarioTool } from "../../lib/tools/scenario/tool";
import { ensureBrowser, QUIET_FLAGS } from "../browser.mjs";
import { blockingCssKb, firstLoadKb } from "../support/floor";
import { freePort, type Running } from "../support/processes";
import { median, type Finding } from "./report";

export const RESULTS = `/results?${scenarioTool.example}`;
const LIGHTHOUSE_RUNS = 9;
const CATEGORIES = ["performance", "accessibility", "best-practices", "seo"];

export async function measureScript(site: Running, floor: Running): Promise<Finding[]> {
  const base = await firstLoadKb(floor.origin);
  const findings: Finding[] = [
    { measure: "First-load script, the floor", measured: `${base.toFixed(1)} KB` },
  ];
  for (const [name, path, budget] of [
    ["`/`", "/", 48],
    ["`/results`", RESULTS, 48],
    ["a guide with no calculator", "/guides/are-cds-safe", 8],
  ] as const) {
    const above = (await firstLoadKb(site.origin + path)) - base;
    findings.push({
      measure: `First-load script, ${name}`,
      measured: `floor + ${above.toFixed(1)} KB`,
      target: `floor + ${budget} KB`,
      met: above <= budget,
    });
  }
  const css = await blockingCssKb(site.origin);
  return [
    ...findings,
    {
      measure: "CSS that blocks the first paint",
      measured: `${css.toFixed(1)} KB`,
      target: "8 KB",
      met: css <= 8,
    },
  ];
}

/** A quarter of the machine's speed, as a phone might have. */
export async function throttle(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
}

export async function withBrowser<Value>(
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
function summarize(reports: (Result | undefined)[]): { scores: number[]; shift: number } {
  return {
    scores: CATEGORIES.map((name) =>
      median(reports.map((report) => Math.round(100 * (report?.categories[name]?.score ?? NaN)))),
    ),
    shift: Math.max(
      ...reports.map((report) => report?.audits["cumulative-layout-shift"]?.numericValue ?? NaN),
    ),
  };
}

/** The pages take turns with the floor, so that a slow minute on the machine falls on all alike. */
export function measureLighthouse(site: Running, floor: Running): Promise<Finding[]> {
  return withBrowser(async (_, port) => {
    const { default: lighthouse } = await import("lighthouse");
    const paths = ["/", RESULTS, "/ladder"];
    const pages = [floor.origin, ...paths.map((path) => site.origin + path)].map((url) => ({
      url,
      reports: [] as (Result | undefined)[],
    }));
    for (let run = 0; run < LIGHTHOUSE_RUNS; run++) {
      for (const { url, reports } of pages) reports.push((await lighthouse(url, { port }))?.lhr);
    }
    const [empty, ...audits] = pages.map(({ reports }) => summarize(reports));
    const base = empty?.scores[0] ?? NaN;
    return [
      { measure: "Lighthouse performance, the floor", measured: String(base) },
      ...audits.map(({ scores: [performance = NaN, ...others], shift }, index) => ({
        measure: `Lighthouse, \`${paths[index]?.split("?")[0]}\``,
        measured: `${performance}, ${others.join(", ")}; shift ${shift}`,
        target: "floor − 1, 100, 100, 100; shift 0",
        met: performance >= base - 1 && others.every((score) => score === 100) && shift === 0,
      })),
    ];
  });
}
