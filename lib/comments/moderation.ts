import type { Database } from "./database";
import {
  insertComment,
  newestFirst,
  OWNER_COLUMNS,
  type Listing,
  type StoredComment,
} from "./store";

// What the owner can do. Callers check the login first.

export function commentsByStatus(
  db: Database,
  status: StoredComment["status"],
  pageNumber = 1,
): Promise<Listing<StoredComment>> {
  const rows = db.selectFrom("comments").select(OWNER_COLUMNS).where("status", "=", status);
  return newestFirst(rows, pageNumber);
}

export function allComments(db: Database): Promise<StoredComment[]> {
  return db.selectFrom("comments").select(OWNER_COLUMNS).orderBy("id").execute();
}

export async function approveComment(db: Database, id: number): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable("comments")
    .set({ status: "approved" })
    .where("id", "=", id)
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0n;
}

/** Its replies go with it. */
export async function deleteComment(db: Database, id: number): Promise<void> {
  await db.deleteFrom("comments").where("id", "=", id).execute();
}

/** Deletes all that one address wrote, with the replies to it. Returns whether there was any. */
export async function eraseEmail(db: Database, email: string): Promise<boolean> {
  const written = db
    .deleteFrom("comments")
    .where("author", "=", "reader")
    .where("email", "=", email.toLowerCase());
  return (await written.executeTakeFirstOrThrow()).numDeletedRows > 0n;
}

/** Approves the comment too. An answer to a reply joins the same thread, so there is one level. */
export function replyAsOwner(
  db: Database,
  id: number,
  name: string,
  body: string,
  now: Date,
): Promise<boolean> {
  return db.transaction().execute(async (transaction) => {
    if (!(await approveComment(transaction, id))) return false;
    const { page, parent_id } = await transaction
      .selectFrom("comments")
      .select(["page", "parent_id"])
      .where("id", "=", id)
      .executeTakeFirstOrThrow();
    await insertComment(transaction, {
      page,
      parent_id: parent_id ?? id,
      name,
      email: "",
      body,
      author: "owner",
      status: "approved",
      created_at: now.toISOString(),
    });
    return true;
  });
}
