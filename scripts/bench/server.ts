import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { join } from "node:path";
import { load, newScenario } from "../support/load";
import { ROOT, type Running } from "../support/processes";
import type { Finding } from "./report";

const SECONDS = 10;
const BATCHES = 10;

async function perSecond({ origin }: Running, path: () => string): Promise<number> {
  await load(origin, path, { duration: SECONDS / 2 });
  const result = await load(origin, path, { duration: SECONDS });
  if (result.non2xx + result.errors > 0) throw new Error(`${path()} failed under load`);
  return result.requests.average;
}

export async function measureThroughput(site: Running, floor: Running): Promise<Finding[]> {
  const empty = await perSecond(floor, () => "/");
  const againstFloor = async (
    measure: string,
    path: () => string,
    least: number,
  ): Promise<Finding> => {
    const rate = await perSecond(site, path);
    return {
      measure: `Requests a second, ${measure}`,
      measured: `${rate.toFixed(0)} (${(rate / empty).toFixed(2)}× the floor)`,
      target: `${least}× or better`,
      met: rate >= least * empty,
    };
  };
  const lasting = (term: number): Promise<number> =>
    perSecond(site, () => `/results?${newScenario().replace(/term=\d+/, `term=${term}`)}`);
  const repeated = `/results?${newScenario()}`;
  const findings = [
    { measure: "Requests a second, the floor", measured: empty.toFixed(0) },
    await againstFloor("the home page", () => "/", 3),
    await againstFloor("a repeated scenario", () => repeated, 3),
    await againstFloor("a scenario never seen", () => `/results?${newScenario()}`, 0.1),
  ];
  const ratio = (await lasting(60)) / (await lasting(600));
  return [
    ...findings,
    {
      measure: "Serving 600 months against 60",
      measured: `${ratio.toFixed(1)}×`,
      target: "10× at most",
      met: ratio <= 10,
    },
  ];
}

function kilobytes(program: string, ...parameters: string[]): number {
  return Number.parseInt(execFileSync(program, parameters, { encoding: "utf8" }));
}

/** Sends requests in batches, and reads the server's resident memory after each. */
async function soak(
  site: Running,
  measure: string,
  amount: number,
  path: () => string,
): Promise<Finding> {
  const disk = (): number => kilobytes("du", "-sk", join(ROOT, ".builds"));
  const before = disk();
  const memory: number[] = [];
  let failures = 0;
  for (let batch = 0; batch < BATCHES; batch++) {
    const result = await load(site.origin, path, { amount: amount / BATCHES });
    failures += result["5xx"] + result.errors;
    memory.push(Math.round(kilobytes("ps", "-o", "rss=", "-p", String(site.pid)) / 1024));
  }
  const grown = disk() - before;
  return {
    measure,
    measured: `${failures} failed; disk +${grown} KB; MB after each tenth: ${memory.join(" ")}`,
    target: "no 5xx; no growth; under 500 MB",
    met: failures === 0 && grown <= 0 && Math.max(...memory) < 500,
  };
}

export async function measureEndurance(site: Running): Promise<Finding[]> {
  const folders = ["", "/guides", "/results", "/a/b"];
  let count = 0;
  return [
    await soak(site, "50,000 distinct scenarios", 50_000, () => `/results?${newScenario()}`),
    await soak(
      site,
      "5,000 unknown paths",
      5000,
      () => `${folders[count++ % folders.length]}/${randomUUID()}`,
    ),
    await soak(site, "1,000 distinct share images", 1000, () => `/share-image?${newScenario()}`),
  ];
}
