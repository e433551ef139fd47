// Compiles `cd-calculator/cd`. `npm pack` runs this too, in a clone where nothing may be installed yet.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { ensureInstalled } from "./install.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
if (process.env.npm_command === "pack" || process.env.npm_command === "publish")
  ensureInstalled(root, ["dependencies"]);
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "lib/tsconfig.package.json"], {
  cwd: root,
  stdio: "inherit",
});
