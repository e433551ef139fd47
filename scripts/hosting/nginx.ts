import assert from "node:assert/strict";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { step, textAt } from "../support/checks";
import { logInAsOwner, PASSWORD, postComment } from "../support/comments";
import { newScenario } from "../support/load";
import { scratchDatabase } from "../support/postgres";
import {
  freePort,
  launch,
  ROOT,
  scratchFolder,
  startSite,
  waitFor,
  type Running,
} from "../support/processes";

const READERS = 30;
const LOAD_MS = 10_000;

/** The shipped file, with only its ports and its cache folder changed. */
async function startNginx(first: Running, second: Running): Promise<Running> {
  const [folder, port] = [scratchFolder(), await freePort()];
  // Started by root, nginx's workers run as nobody.
  chmodSync(folder, 0o755);
  const shipped = readFileSync(join(ROOT, "docs", "nginx.conf"), "utf8")
    .replace("127.0.0.1:3001", new URL(first.origin).host)
    .replace("127.0.0.1:3002", new URL(second.origin).host)
    .replace("listen 80", `listen 127.0.0.1:${port}`)
    .replace("/var/cache/nginx-cd-calculator", "cache");
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${shipped} }`,
  );
  return launch({ command: ["nginx", "-p", folder, "-e", "stderr", "-c", "nginx.conf"], port });
}

/** The status, or "cut off". Each reader has a loopback address, and so a rate limit, of its own. */
function visit(url: string, reader: number): Promise<number | "cut off"> {
  return new Promise<number | "cut off">((resolve, reject) => {
    const options = {
      maxHeaderSize: 64 * 1024,
      localAddress: `127.0.0.${2 + reader}`,
      headers: { "accept-encoding": "gzip" },
    };
    get(url, options, (response) =>
      text(response).then(() => resolve(response.statusCode ?? 0), reject),
    ).on("error", reject);
  }).catch(() => "cut off");
}

async function readFor(milliseconds: number, origin: string, reader: number): Promise<unknown[]> {
  const outcomes = [];
  for (const end = Date.now() + milliseconds; Date.now() < end; await sleep(60)) {
    outcomes.push(await visit(`${origin}/results?${newScenario()}`, reader));
  }
  return outcomes;
}

/** Proves docs/nginx.conf with two instances and PostgreSQL. */
export async function checkNginx(): Promise<void> {
  const settings = {
    DATABASE_URL: (await scratchDatabase()).url,
    ADMIN_PASSWORD: PASSWORD,
    TRUSTED_PROXIES: "1",
  };
  const [first, second] = await Promise.all([startSite(settings), startSite(settings)]);
  const { origin } = await startNginx(first, second);
  const cached = async (path: string): Promise<boolean> => {
    await textAt(origin + path);
    return (await fetch(origin + path)).headers.get("x-proxy-cache") === "HIT";
  };

  await step(
    "nginx keeps articles, results, JSON and images, and never the admin page",
    async () => {
      const query = newScenario();
      for (const path of ["/", `/results?${query}`, `/api/v1/cd?${query}`, `/share-image?${query}`])
        assert.ok(await cached(path), path);
      assert.ok(!(await cached("/admin")));
    },
  );

  await step(
    "a comment posted through one instance appears on the other, and through nginx",
    async () => {
      assert.equal((await postComment(first.origin, "Sent to the first")).status, 200);
      await (await logInAsOwner(origin)).approveAll();
      await Promise.all(
        [second.origin, origin].map((site) =>
          waitFor("the comment", async () => (await textAt(site)).includes("Sent to the first")),
        ),
      );
    },
  );

  await step("a request in the name of Next's router leaves no redirect behind", async () => {
    for (const url of [`${origin}/goal`, `${origin}/results?${newScenario()}`]) {
      await fetch(url, { headers: { RSC: "1" }, redirect: "manual" });
      assert.equal((await fetch(url, { redirect: "manual" })).status, 200);
    }
  });

  await step("the longest links mark no instance as dead", async () => {
    for (const path of ["/", "/goal/", "//goal", "/results"]) {
      for (const filling of ["9".repeat(4200), "|".repeat(8000)]) {
        const status = await visit(`${origin}${path}?deposit=${filling}`, 0);
        assert.ok([200, 308].includes(Number(status)), `${path} gave ${status}`);
      }
    }
    assert.equal(await visit(`${origin}/results?${newScenario()}`, 0), 200);
  });

  await step("a burst of costly requests is limited, for that reader alone", async () => {
    const url = `${origin}/api/v1/match?deposit=1000&rate=4&term=12&paid=40`;
    assert.ok(
      (await Promise.all(Array.from({ length: 40 }, () => visit(url, READERS)))).includes(429),
    );
    assert.equal(await visit(url, READERS + 1), 200);
  });

  await step("one instance is killed under load, and no reader sees an error", async () => {
    const reading = Promise.all(
      Array.from({ length: READERS }, (_, reader) => readFor(LOAD_MS, origin, reader)),
    );
    await sleep(LOAD_MS / 2);
    await first.stop("SIGKILL");
    const outcomes = (await reading).flat();
    console.log(`${outcomes.length} requests`);
    assert.ok(outcomes.length > READERS);
    assert.deepEqual(
      outcomes.filter((outcome) => outcome !== 200),
      [],
    );
  });
}
