import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer, type AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

export const ROOT = join(__dirname, "..", "..");

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

const scratchFolders: string[] = [];
const children = new Set<ChildProcess>();

process.on("exit", () => {
  for (const child of children) child.kill();
  for (const folder of scratchFolders)
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** Removed when this process ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "cd-calculator-"));
  scratchFolders.push(folder);
  return folder;
}

/** Asks until the answer is truthy, and fails with `what` if that takes too long. */
export async function waitFor<Value>(
  what: string,
  ask: () => Promise<Value>,
  seconds = 60,
): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(200)) {
    const answer = await ask();
    if (answer) return answer;
  }
  throw new Error(`Gave up waiting for ${what}`);
}

export interface Running {
  origin: string;
  pid: number;
  output: () => string;
  /** Resolves to the exit code. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
}

interface Launch {
  command: readonly [string, ...string[]];
  port: number;
  cwd?: string;
  env?: Record<string, string | undefined>;
}

/** Starts a server on loopback, and waits until it answers. It ends with this process at the latest. */
export async function launch({
  command: [program, ...parameters],
  port,
  cwd = ROOT,
  env,
}: Launch): Promise<Running> {
  const child = spawn(program, parameters, {
    cwd,
    env: { ...process.env, PORT: String(port), ...env },
  });
  children.add(child);
  const exited = once(child, "exit").finally(() => children.delete(child));
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream.on("data", (chunk) => (output += chunk));
  const origin = `http://127.0.0.1:${port}`;
  await waitFor(
    `${program} to answer`,
    async () => {
      if (!children.has(child)) throw new Error(`${program} stopped:\n${output}`);
      return fetch(`${origin}/robots.txt`).then(
        (response) => response.text().then(() => true),
        () => false,
      );
    },
    600,
  );
  return {
    origin,
    pid: child.pid ?? 0,
    output: () => output,
    stop: (signal) => {
      child.kill(signal);
      return exited.then(() => child.exitCode);
    },
  };
}

/** The origin that the test build is made for. Every instance under test shares that one build. */
export const TEST_ORIGIN = "https://cd.example";

/** No setting is left to the developer's own environment or .env. */
export function testSettings(): Record<string, string> {
  const unset = {
    SITE_NAME: "",
    OWNER_NAME: "",
    OWNER_CONTACT: "",
    DATABASE_URL: "",
    ADMIN_PASSWORD: "",
    TRUSTED_PROXIES: "",
    VISITOR_HEADER: "",
    COMMENTS_PER_VISITOR: "",
    COMMENTS_PER_SITE: "",
  };
  return {
    ...unset,
    NEXT_TELEMETRY_DISABLED: "1",
    HOST: "127.0.0.1",
    HOSTNAME: "127.0.0.1",
    SITE_URL: TEST_ORIGIN,
    DATA_DIR: scratchFolder(),
  };
}

export const LAUNCHER = [process.execPath, join(ROOT, "scripts", "start.mjs")] as const;
export const NEXT = [process.execPath, require.resolve("next/dist/bin/next")] as const;

export const SERVERS = {
  "npm start": LAUNCHER,
  "next start": [...NEXT, "start", "--hostname", "127.0.0.1"],
} as const;

/** `npm run build`, which leaves one build for both servers. */
export function buildSite(): void {
  const [node, launcher] = LAUNCHER;
  execFileSync(node, [launcher, "build"], {
    cwd: ROOT,
    env: { ...process.env, ...testSettings() },
  });
}

export async function startSite(
  env: Record<string, string> = {},
  command: Launch["command"] = LAUNCHER,
  cwd = ROOT,
): Promise<Running> {
  return launch({ command, cwd, port: await freePort(), env: { ...testSettings(), ...env } });
}
