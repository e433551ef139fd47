import { expect, it } from "vitest";
import { allComments, approveComment, deleteComment, eraseEmail, replyAsOwner } from "./moderation";
import { approvedThreads } from "./store";
import { NOON, onEachDatabase, post } from "./testing/databases";

onEachDatabase((open) => {
  it("pages past 50 threads, newest first", async () => {
    const db = await open();
    for (let id = 1; id <= 52; id++) {
      await post(db, { comment: `Comment ${id}` });
      await approveComment(db, id);
    }
    const [first, second] = [await approvedThreads(db, "/"), await approvedThreads(db, "/", 2)];
    expect([first.items.length, first.items[0].id, first.hasMore]).toEqual([50, 52, true]);
    expect(second).toMatchObject({ items: [{ id: 2 }, { id: 1 }], hasMore: false });
  });

  it("keeps the owner's replies to one level, and deletes them with their thread", async () => {
    const db = await open();
    await post(db);
    await replyAsOwner(db, 1, "Site", "First", NOON);
    await replyAsOwner(db, 2, "Site", "Second", NOON);
    expect((await approvedThreads(db, "/")).items).toMatchObject([
      { body: "Hello", replies: [{ body: "First", author: "owner" }, { body: "Second" }] },
    ]);
    await deleteComment(db, 1);
    expect(await allComments(db)).toEqual([]);
    expect(await replyAsOwner(db, 1, "Site", "Too late", NOON)).toBe(false);
  });

  it("erases all from one email, in any letter case, and nobody else's", async () => {
    const db = await open();
    await post(db, { comment: "One", email: "Leaver@example.com" });
    await post(db, { comment: "Two", email: "leaver@example.com" });
    await post(db);
    expect(await eraseEmail(db, "LEAVER@example.com")).toBe(true);
    expect(await eraseEmail(db, "")).toBe(false);
    expect(await allComments(db)).toMatchObject([{ email: "reader@example.com" }]);
  });
});
