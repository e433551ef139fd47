import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} file
 * @returns {Record<string, Record<string, { version?: string }>> & { version?: string }}
 */
function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

/**
 * Runs `npm ci` in a checkout, unless the packages are already there at their locked versions.
 * @param {string} root
 * @param {("dependencies" | "devDependencies")[]} kinds
 */
export function ensureInstalled(root, kinds) {
  const manifest = readJson(join(root, "package.json"));
  const { packages = {} } = readJson(join(root, "package-lock.json"));
  const current = kinds
    .flatMap((kind) => Object.keys(manifest[kind] ?? {}))
    .every(
      (name) =>
        readJson(join(root, "node_modules", name, "package.json")).version ===
        packages[`node_modules/${name}`]?.version,
    );
  if (current) return;
  const dev = kinds.includes("devDependencies") ? "--include=dev" : "--omit=dev";
  // Under `npm pack`, its --dry-run would be inherited, and its output is read by programs.
  const { status } = spawnSync(`npm ci ${dev} --no-audit --no-fund --no-dry-run`, {
    cwd: root,
    stdio: ["ignore", process.stderr, process.stderr],
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}
