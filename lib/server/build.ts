import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import {
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PREBUILT, SetupError, type Settings } from "../settings";

// Prebuilt pages hold some settings, so there is one build for each set of sources and
// those settings. It is made from a copy: Next cannot build inside node_modules, and a running
// site is not disturbed by the next build.

export interface Places {
  /** The checkout or the installed package. */
  source: string;
  /** The folder of builds. It lies beside the node_modules that holds the dependencies. */
  builds: string;
  /** Whether the source is a checkout, in which Next can build. */
  checkout: boolean;
}

const SOURCES = [
  "app",
  "components",
  "content",
  "lib",
  "public",
  "instrumentation.ts",
  "next.config.mjs",
  "proxy.ts",
  "tsconfig.json",
  "package.json",
];
const FOR_TESTS = /\.test\.tsx?$|(^|[\\/])testing([\\/]|$)/;
const NOT_SERVED = /\.next[\\/](cache|dev|standalone)$/;
const BUILDS_KEPT = 4;

const require = createRequire(import.meta.url);

function sourceFiles(source: string): string[] {
  return SOURCES.flatMap((name) =>
    statSync(join(source, name)).isDirectory()
      ? readdirSync(join(source, name), { recursive: true, encoding: "utf8" }).map((file) =>
          join(name, file),
        )
      : name,
  )
    .filter((file) => !FOR_TESTS.test(file) && statSync(join(source, file)).isFile())
    .sort();
}

function fingerprint({ source }: Places, files: string[], settings: Settings): string {
  const { dependencies } = JSON.parse(readFileSync(join(source, "package.json"), "utf8")) as {
    dependencies: object;
  };
  const manifests = Object.keys(dependencies).map((name) =>
    require.resolve
      .paths(name)
      ?.map((folder) => join(folder, name, "package.json"))
      .find(existsSync),
  );
  const hash = createHash("sha256").update(
    JSON.stringify([PREBUILT.map((name) => settings[name]), files]),
  );
  for (const file of [...files.map((name) => join(source, name)), ...manifests])
    hash.update(file ? readFileSync(file) : "");
  return hash.digest("hex").slice(0, 16);
}

function isRunning(pid: number): boolean {
  try {
    // After a restart in a container, the id in an old lock can be this very process's.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** Instances started together take turns, so that the first builds and the rest find it done. */
async function withLock(file: string, work: () => Promise<void>): Promise<void> {
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: "wx" });
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
      await sleep(500);
      if (existsSync(file) && !isRunning(Number(readFileSync(file, "utf8"))))
        rmSync(file, { force: true });
    }
  }
  await work().finally(() => rmSync(file, { force: true }));
}

/** Removes the builds that were started longest ago, unless one is still being served. */
function prune(builds: string): void {
  readdirSync(builds)
    .map((name) => join(builds, name, "ready"))
    .filter((marker) => existsSync(marker))
    .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
    .slice(BUILDS_KEPT)
    .filter((marker) => !isRunning(Number(readFileSync(marker, "utf8"))))
    .forEach((marker) => rmSync(dirname(marker), { recursive: true, force: true }));
}

export async function runNext(cwd: string, ...command: string[]): Promise<void> {
  const program = [require.resolve("next/dist/bin/next"), ...command];
  const next = spawn(process.execPath, program, { cwd, stdio: "inherit" });
  const passOn = (): boolean => next.kill();
  process.on("SIGTERM", passOn);
  const [status] = await once(next, "exit").finally(() => process.off("SIGTERM", passOn));
  if (status !== 0) throw new SetupError(`\`next ${command[0]}\` failed. The cause is above.`);
}

/**
 * Returns the folder of a build that matches the sources and settings, making it if need be.
 * `inPlace` builds in the checkout, as a host that runs `npm run build` expects, and keeps a copy.
 */
export async function ensureBuild(
  places: Places,
  settings: Settings,
  inPlace = false,
): Promise<string> {
  const { source, builds } = places;
  const files = sourceFiles(source);
  const id = fingerprint(places, files, settings);
  const directory = join(builds, id);
  const marker = join(directory, "ready");
  process.env.SITE_BUILD_ID = id;
  if (inPlace) await runNext(source, "build");
  process.env.SITE_BUILD_ROOT = dirname(builds);

  if (!existsSync(marker)) {
    await withLock(`${directory}.lock`, async () => {
      if (existsSync(marker)) return;
      rmSync(directory, { recursive: true, force: true });
      for (const file of files) cpSync(join(source, file), join(directory, file));
      if (inPlace) {
        const filter = (path: string): boolean => !NOT_SERVED.test(path);
        cpSync(join(source, ".next"), join(directory, ".next"), { recursive: true, filter });
      } else {
        console.log(
          `Building the site for ${settings.SITE_URL}. This happens once for each version.`,
        );
        await runNext(directory, "build").catch((error: unknown) => {
          rmSync(directory, { recursive: true });
          throw error;
        });
        rmSync(join(directory, ".next", "cache"), { recursive: true, force: true });
      }
      writeFileSync(marker, "");
    });
  }
  try {
    writeFileSync(marker, String(process.pid));
    prune(places.builds);
  } catch {
    // A full or read-only disk must not keep a finished build from being served.
  }
  return directory;
}
