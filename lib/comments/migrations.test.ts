import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { allComments } from "./moderation";
import { logIn } from "./owner-login";
import { NOON, onEachDatabase, post } from "./testing/databases";

const FIRST_SCHEMA = readFileSync(new URL("testing/first-schema.sql", import.meta.url), "utf8");

onEachDatabase((open) => {
  it("opens a database of the first release whole, and goes on with it", async () => {
    const db = await open(FIRST_SCHEMA);
    await post(db, { comment: "First line\nsecond line 🏦" });
    await post(db, { comment: "New" });
    expect(await allComments(db)).toMatchObject([
      {
        id: 1,
        body: "First line\nsecond line 🏦",
        email: "reader@example.com",
        status: "approved",
      },
      { id: 2, body: "Thank you.", parent_id: 1, author: "owner" },
      { id: 3, body: "Still waiting", page: "/guides/cd-ladders", status: "pending" },
      { body: "New" },
    ]);
    expect(await logIn({ db, now: NOON }, "lVDWYWjgkSFi-SnT9qIVNc3l", "a")).toHaveProperty("token");
  });

  it("goes on with a database that a newer release has added to", async () => {
    const db = await open(`${FIRST_SCHEMA}
      INSERT INTO kysely_migration VALUES ('999-later', '2027-06-01T12:00:00.000Z');
      ALTER TABLE comments ADD COLUMN votes integer not null default 0;`);
    expect(await post(db, { comment: "New" })).toMatchObject({ saved: true });
    expect(await allComments(db)).toHaveLength(4);
    const record = await db.selectFrom("kysely_migration").select("name").orderBy("name").execute();
    expect(record).toEqual([{ name: "001-comments" }, { name: "999-later" }]);
  });
});
