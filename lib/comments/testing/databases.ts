import { join } from "node:path";
import Sqlite from "libsql";
import { describe, onTestFinished } from "vitest";
import { runOnPostgres, scratchDatabase } from "../../../scripts/support/postgres";
import { scratchFolder } from "../../../scripts/support/processes";
import { openDatabase } from "../database";
import { submitComment } from "../submit";

async function sqlite(seed) {
  const DATA_DIR = scratchFolder();
  const file = new Sqlite(join(DATA_DIR, "comments.db"));
  file.exec(seed.replaceAll("{id}", "integer primary key autoincrement"));
  file.close();
  return { DATA_DIR };
}

async function postgres(seed) {
  const { url, drop } = await scratchDatabase();
  onTestFinished(drop);
  await runOnPostgres(url, seed.replaceAll("{id}", "serial primary key"));
  return { DATABASE_URL: url };
}

/** Runs one suite on each real database. `open` gives a test its own, made from any `seed` SQL. */
export function onEachDatabase(suite) {
  const opener =
    (create) =>
    async (seed = "") => {
      const db = await openDatabase(await create(seed));
      onTestFinished(() => db.destroy());
      return db;
    };
  describe("on SQLite", () => suite(opener(sqlite)));
  describe.runIf(process.env.TEST_DATABASE_URL)("on PostgreSQL", () => suite(opener(postgres)));
}

export const NOON = new Date("2026-12-18T12:00:00Z");
export const minutesLater = (minutes) => new Date(NOON.getTime() + minutes * 60_000);

export function post(db, fields = {}, circumstances = {}) {
  const draft = { page: "/", comment: "Hello", name: "Reader", email: "reader@example.com" };
  const form = new FormData();
  for (const [name, text] of Object.entries({ ...draft, ...fields })) form.set(name, text);
  return submitComment(form, {
    open: async () => db,
    takesComments: (page) => page === "/",
    limits: { COMMENTS_PER_VISITOR: 1000, COMMENTS_PER_SITE: 1000 },
    visitor: "192.0.2.1",
    now: NOON,
    ...circumstances,
  });
}
