import { expect, it, vi } from "vitest";
import { allComments, approveComment } from "./moderation";
import { approvedThreads } from "./store";
import { minutesLater, onEachDatabase, post } from "./testing/databases";

const bodies = async (db) => (await allComments(db)).map(({ body }) => body);
const fifty = Array.from({ length: 50 }, (_, index) => `Comment ${index}`);
const statuses = (outcomes) => outcomes.map(({ status }) => status);

onEachDatabase((open) => {
  it("holds a comment back until it is approved, and then publishes no email", async () => {
    const db = await open();
    await post(db);
    expect((await approvedThreads(db, "/")).items).toEqual([]);
    await approveComment(db, 1);
    expect((await approvedThreads(db, "/")).items).toEqual([
      {
        id: 1,
        parent_id: null,
        name: "Reader",
        body: "Hello",
        author: "reader",
        created_at: "2026-12-18T12:00:00.000Z",
        replies: [],
      },
    ]);
  });

  it("keeps any script, emoji and line breaks, and drops only control characters", async () => {
    const db = await open();
    const text = "利息 👩‍👩‍👧 ریال\u200cها '); <b>{1+1}</b>";
    await post(db, { comment: `${text}\r\n\r\n\tnext\0` });
    expect(await bodies(db)).toEqual([`${text}\n\n\tnext`]);
  });

  it("counts 5,000 characters as a reader would, and hands a longer comment back", async () => {
    const db = await open();
    expect(await post(db, { comment: "🏦".repeat(5000) })).toMatchObject({ saved: true });
    expect(await post(db, { comment: "x".repeat(5001) })).toMatchObject({
      status: 400,
      errors: [{ field: "comment", message: expect.stringContaining("It has 5,001") }],
      draft: { comment: "x".repeat(5001) },
    });
  });

  it("reports every fault at once", async () => {
    const { errors } = await post(await open(), {
      comment: "\u200b",
      name: " ",
      email: "a@b",
      page: "/x",
    });
    expect(errors.map(({ field }) => field)).toEqual(["comment", "name", "email", undefined]);
  });

  it("thanks whatever fills the honeypot, and stores nothing", async () => {
    const db = await open();
    expect(await post(db, { website: "https://spam.example" })).toMatchObject({ saved: true });
    expect(await bodies(db)).toEqual([]);
  });

  it("stores 50 comments sent at once, each of them twice, with none lost or doubled", async () => {
    const db = await open();
    const outcomes = await Promise.all(
      [...fifty, ...fifty].map((comment) => post(db, { comment })),
    );
    expect(statuses(outcomes)).toEqual(Array(100).fill(200));
    expect((await bodies(db)).sort()).toEqual(fifty.toSorted());
  });

  it("limits one visitor exactly, even at once, without limiting others or for ever", async () => {
    const db = await open();
    const limits = { COMMENTS_PER_VISITOR: 5, COMMENTS_PER_SITE: 1000 };
    const outcomes = await Promise.all(fifty.map((comment) => post(db, { comment }, { limits })));
    expect(statuses(outcomes).sort()).toEqual([...Array(5).fill(200), ...Array(45).fill(429)]);
    expect(await bodies(db)).toHaveLength(5);
    const later = [
      await post(db, { comment: "a" }, { limits, visitor: "192.0.2.2" }),
      await post(db, { comment: "b" }, { limits, now: minutesLater(9) }),
      await post(db, { comment: "b" }, { limits, now: minutesLater(10) }),
    ];
    expect(statuses(later)).toEqual([200, 429, 200]);
    expect(JSON.stringify(await db.selectFrom("counters").selectAll().execute())).not.toContain(
      "192.0.2",
    );
  });

  it("limits the whole site", async () => {
    const db = await open();
    const limits = { COMMENTS_PER_VISITOR: 5, COMMENTS_PER_SITE: 2 };
    const outcomes = [];
    for (const visitor of ["a", "b", "c"])
      outcomes.push(await post(db, { comment: visitor }, { limits, visitor }));
    expect(statuses(outcomes)).toEqual([200, 200, 429]);
    expect(outcomes[2].errors[0].message).toContain("The site has had too many comments");
  });

  it("takes replies only to an approved comment that starts a thread", async () => {
    const db = await open();
    await post(db);
    const toPending = await post(db, { parent: "1" });
    await approveComment(db, 1);
    const toApproved = await post(db, { parent: "1" });
    await approveComment(db, 2);
    const others = [await post(db, { parent: "2" }), await post(db, { parent: "9".repeat(30) })];
    expect(statuses([toPending, toApproved, ...others])).toEqual([400, 200, 400, 400]);
  });

  it("says that it could not save, keeps the draft, and logs none of it", async () => {
    const db = await open();
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    await db.schema.alterTable("comments").renameTo("gone").execute();
    expect(await post(db)).toMatchObject({
      saved: false,
      status: 503,
      draft: { comment: "Hello" },
    });
    expect(log.mock.calls).toEqual([
      [expect.stringMatching(/^Could not save a comment \(\w+\)\.$/)],
    ]);
    log.mockRestore();
  });
});
