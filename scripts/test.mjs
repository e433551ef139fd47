// `npm test`. Plain JavaScript, since it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ensureBrowser } from "./browser.mjs";
import { ensureInstalled } from "./install.mjs";

/** @param {string} command */
function run(command) {
  console.log(`\n> ${command}`);
  const { status } = spawnSync(`npx ${command}`, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
ensureInstalled(process.cwd(), ["dependencies", "devDependencies"]);
process.env.CHROMIUM_PATH = await ensureBrowser();

run("prettier --check .");
run("eslint --max-warnings 0 .");
run("tsc");
run("vitest run --reporter=default --reporter=json --outputFile=test-results/unit.json");
run("playwright test");
run("tsx scripts/other-browsers.ts");

const unit = JSON.parse(readFileSync("test-results/unit.json", "utf8"));
const { stats } = JSON.parse(readFileSync("test-results/browser.json", "utf8"));

if (!process.env.TEST_DATABASE_URL) {
  console.log(
    "\nSKIPPED: the comment tests on PostgreSQL. To run them, set TEST_DATABASE_URL or use" +
      " `scripts/with-postgres.sh npm test`.",
  );
}
console.log(
  `\n${unit.numPassedTests + stats.expected} passed, ${unit.numFailedTests + stats.unexpected} failed, ${unit.numPendingTests + stats.skipped} skipped`,
);
