import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { scratchDatabase } from "../../../scripts/support/postgres";
import { openDatabase } from "../database";
import { allComments, deleteComment } from "../moderation";
import { post } from "../testing/databases";
import { isUnconfirmed } from "./driver";

/** A database with one comment, behind a relay that can hold back one connection's traffic. */
async function behindRelay() {
  const { url, drop } = await scratchDatabase();
  onTestFinished(drop);
  const { hostname, port } = new URL(url);
  let trigger;
  let deliver;
  const relay = createServer((near) => {
    const far = connect(Number(port), hostname).on("error", () => {});
    let held;
    far.pipe(near.on("error", () => {}));
    near.on("data", (chunk) => {
      if (trigger?.test(chunk.toString())) {
        [trigger, held] = [undefined, []];
        deliver = () => once(far.end(Buffer.concat(held)).unpipe().resume(), "close");
      }
      if (held) held.push(chunk);
      else far.write(chunk);
    });
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  const DATABASE_URL = Object.assign(new URL(url), { host: `127.0.0.1:${relay.address().port}` });
  const db = await openDatabase({ DATABASE_URL: DATABASE_URL.href });
  onTestFinished(() => db.destroy().then(() => void relay.close()));
  await post(db);
  return { db, url, goSilentAt: (sql) => (trigger = sql), deliverLate: () => deliver() };
}

const failureOf = (work) => work.then(expect.unreachable, (error) => error);

describe.runIf(process.env.TEST_DATABASE_URL)("on PostgreSQL", () => {
  it("drops a connection that has gone silent", async () => {
    const { db, goSilentAt } = await behindRelay();
    goSilentAt(/./);
    await expect(allComments(db)).rejects.toThrow(/timeout/);
    expect(await allComments(db)).toHaveLength(1);
  });

  it("changes nothing when a delete that timed out arrives after all", async () => {
    const { db, goSilentAt, deliverLate } = await behindRelay();
    goSilentAt(/delete/);
    expect(isUnconfirmed(await failureOf(deleteComment(db, 1)))).toBe(false);
    await deliverLate();
    expect(await allComments(db)).toHaveLength(1);
  });

  it("changes nothing when a delete timed out behind a lock", async () => {
    const { db, url } = await behindRelay();
    const other = new pg.Client(url);
    await other.connect();
    await other.query("BEGIN; SELECT * FROM comments FOR UPDATE");
    await expect(deleteComment(db, 1)).rejects.toMatchObject({ code: "57014" });
    await other.end();
    await sleep(300);
    expect(await allComments(db)).toHaveLength(1);
  });

  it("says that it cannot tell when a commit gets no answer", async () => {
    const { db, goSilentAt, deliverLate } = await behindRelay();
    goSilentAt(/COMMIT/);
    expect(isUnconfirmed(await failureOf(deleteComment(db, 1)))).toBe(true);
    await deliverLate();
    expect(await allComments(db)).toEqual([]);
  });
});
