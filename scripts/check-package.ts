// Installs the site in an empty folder from a tarball, and then over it from git, as a host would.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { runCheck, step, textAt } from "./support/checks";
import { logInAsOwner, PASSWORD, postComment } from "./support/comments";
import {
  freePort,
  launch,
  ROOT,
  scratchFolder,
  testSettings,
  type Running,
} from "./support/processes";

const QUERY = "deposit=10000&rate=4.5&term=60&compounding=monthly";

const USES_THE_ENGINE = `
import { calculate, parseScenario, type Result } from "cd-calculator/cd";
import { readHoldings } from "cd-calculator/holdings";
const { terms } = parseScenario("${QUERY}");
const result: Result | undefined = terms && calculate(terms);
const { holdings } = await readHoldings(new TextEncoder().encode("Amount,APY,Matures\\n5k,4,1/2/2030"));
console.log(result?.finalBalance.toFixed(2), holdings[0]?.deposit);
// @ts-expect-error Money is a decimal, so the types are real.
export const wrong: number | undefined = result?.interest;
`;

function run(cwd: string, program: string, ...parameters: string[]): string {
  return execFileSync(program, parameters, {
    cwd,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
}

function versionOfNext(folder: string): string {
  return run(folder, process.execPath, "-p", "require('next/package.json').version");
}

async function serveFrom(home: string, SITE_URL: string): Promise<Running> {
  // What `npx cd-calculator` runs. Started directly, so that a signal reaches it.
  const command = [join(home, "node_modules", ".bin", "cd-calculator")] as const;
  const env = { ...testSettings(), DATA_DIR: "", SITE_URL, ADMIN_PASSWORD: PASSWORD };
  const site = await launch({ command, port: await freePort(), cwd: home, env });
  await step(`it serves, with canonical links on ${SITE_URL}`, async () => {
    for (const path of [
      "/guides/cd-ladders",
      `/results?${QUERY}`,
      `/results?${QUERY}&state=5`,
      "/ladder",
    ]) {
      const canonical = `rel="canonical" href="${SITE_URL}${path.replaceAll("&", "&amp;")}"`;
      assert.ok((await textAt(site.origin + path)).includes(canonical), path);
    }
    assert.equal((await fetch(`${site.origin}/share-image`)).status, 200);
  });
  await step("the engine and the reader of holdings import, with types", () => {
    writeFileSync(join(home, "use.mts"), USES_THE_ENGINE);
    run(home, "npx", "tsc", "--strict", "--module", "nodenext", "use.mts");
    assert.equal(run(home, process.execPath, "use.mjs"), "12517.96 5000.00");
  });
  return site;
}

runCheck(async () => {
  const [packed, home] = [scratchFolder(), scratchFolder()];
  const install = (source: string): void => {
    run(home, "npm", "install", "--prefix", home, "--no-audit", "--no-fund", source);
    run(home, "npx", "cd-calculator", "--help");
    assert.equal(versionOfNext(home), versionOfNext(ROOT));
  };

  await step("a fresh clone of the last commit packs, and the tarball installs", () => {
    const clone = scratchFolder();
    run(ROOT, "git", "clone", "--quiet", ROOT, clone);
    run(clone, "npm", "pack", "--silent", "--pack-destination", packed);
    install(join(packed, readdirSync(packed).join()));
  });
  const before = await serveFrom(home, "https://first.example");
  assert.equal((await postComment(before.origin, "From before the upgrade")).status, 200);
  assert.equal(await before.stop(), 0);

  await step("the last commit installs from git in its place", () => {
    for (const name of ["node_modules", ".builds"]) rmSync(join(home, name), { recursive: true });
    install(`git+${pathToFileURL(ROOT)}`);
  });
  const after = await serveFrom(home, "https://second.example");
  await step("the comments are still there", async () => {
    const comments = await (await logInAsOwner(after.origin)).comments();
    assert.deepEqual(
      comments.map(({ body }) => body),
      ["From before the upgrade"],
    );
  });
});
