import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(names = NAMES) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/**
 * @param {string} command
 * @returns {boolean}
 */
function succeeds(command) {
  return spawnSync(command, { shell: true, stdio: "inherit", timeout: 900_000 }).status === 0;
}

/**
 * The path of a Chromium: CHROMIUM_PATH, one on PATH, Playwright's, or as root Debian's.
 * @returns {Promise<string>}
 */
export async function ensureBrowser() {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROMIUM_PATH is not a file: ${chosen}`);
  const found = chosen || onPath();
  if (found) return found;

  const own = (await import("@playwright/test")).chromium.executablePath();
  if (existsSync(own) || succeeds("npx playwright install --no-shell chromium")) return own;

  if (process.getuid?.() === 0) {
    succeeds(
      "apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium",
    );
  }
  const installed = onPath();
  if (!installed) throw new Error("No browser was found. Install Chromium, or set CHROMIUM_PATH.");
  return installed;
}

/** Without these, Chromium calls its maker's servers at every start. */
export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
  "--disable-sync",
];
