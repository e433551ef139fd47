#!/usr/bin/env node
// The command `cd-calculator`. Plain JavaScript, since it runs before anything is installed.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { ensureInstalled } from "./install.mjs";

const source = fileURLToPath(new URL("..", import.meta.url));
const command = process.argv[2] ?? "start";
const [home = source, insideNodeModules] = source.split(`${sep}node_modules${sep}`);
const builds = join(home, ".builds");

if (!insideNodeModules) ensureInstalled(source, ["dependencies"]);
mkdirSync(builds, { recursive: true });

// Dependencies that npm could not hoist lie inside the package, out of a build's sight.
const nested = join(source, "node_modules");
if (insideNodeModules && existsSync(nested) && !existsSync(join(builds, "node_modules"))) {
  symlinkSync(nested, join(builds, "node_modules"), "junction");
}

Object.assign(process.env, {
  NODE_ENV: command === "dev" ? "development" : "production",
  NEXT_TELEMETRY_DISABLED: "1",
});

const { build } = await import("esbuild");
const { outputFiles } = await build({
  entryPoints: [join(source, "lib/server/main.ts")],
  bundle: true,
  packages: "external",
  platform: "node",
  format: "esm",
  write: false,
});
const code = outputFiles.map(({ text }) => text).join("");
const server = join(
  builds,
  `server-${createHash("sha256").update(code).digest("hex").slice(0, 16)}.mjs`,
);
if (!existsSync(server)) {
  // Moved into place whole, since another instance may be starting too.
  writeFileSync(`${server}.${process.pid}`, code);
  renameSync(`${server}.${process.pid}`, server);
}

/** @type {typeof import("../lib/server/main")} */
const { main } = await import(pathToFileURL(server).href);
await main(command, { source, builds, checkout: !insideNodeModules });
