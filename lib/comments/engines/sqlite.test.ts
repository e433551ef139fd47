import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import Sqlite from "libsql";
import { expect, it, onTestFinished } from "vitest";
import { scratchFolder } from "../../../scripts/support/processes";
import { openDatabase } from "../database";
import { allComments, deleteComment } from "../moderation";
import { post } from "../testing/databases";

/** The site's connection with one comment, and another program's connection to the same file. */
async function sharedFile() {
  const DATA_DIR = scratchFolder();
  const db = await openDatabase({ DATA_DIR });
  onTestFinished(() => db.destroy());
  await post(db);
  const other = new Sqlite(join(DATA_DIR, "comments.db"));
  const stored = () =>
    other
      .prepare("SELECT body FROM comments")
      .all()
      .map(({ body }) => body);
  return { db, other, stored };
}

const LOCKS = ["BEGIN IMMEDIATE", "BEGIN EXCLUSIVE", "BEGIN; SELECT count(*) FROM comments"];

it.each(LOCKS)("waits out `%s` without blocking the process", async (lock) => {
  const { db, other, stored } = await sharedFile();
  other.exec(lock);
  const deleting = deleteComment(db, 1);
  // The lock is freed by this same thread, so a wait that blocked would never see it go.
  await sleep(1500);
  other.exec("COMMIT");
  await deleting;
  expect(stored()).toEqual([]);
});

it.each(LOCKS)("gives up on `%s`, changes nothing, and works once it is gone", async (lock) => {
  const { db, other, stored } = await sharedFile();
  other.exec(lock);
  await expect(deleteComment(db, 1)).rejects.toMatchObject({ code: "SQLITE_BUSY" });
  other.exec("COMMIT");
  expect(await post(db, { comment: "After" })).toMatchObject({ saved: true });
  expect(stored()).toEqual(["Hello", "After"]);
  await deleteComment(db, 1);
  expect(stored()).toEqual(["After"]);
});

it("reads while a write of its own waits for another writer", async () => {
  const { db, other } = await sharedFile();
  other.exec("BEGIN IMMEDIATE");
  const deleting = deleteComment(db, 1);
  expect(await allComments(db)).toHaveLength(1);
  other.exec("COMMIT");
  await deleting;
});

it("goes on after a statement has failed", async () => {
  const { db, stored } = await sharedFile();
  await expect(db.updateTable("comments").set({ body: null }).execute()).rejects.toThrow(/NULL/);
  await post(db, { comment: "After" });
  expect(stored()).toEqual(["Hello", "After"]);
});
