import { createHash } from "node:crypto";
import type { Selectable, SelectQueryBuilder } from "kysely";
import type { Database, Tables } from "./database";

export type StoredComment = Omit<Selectable<Tables["comments"]>, "fingerprint">;
export type NewComment = Omit<StoredComment, "id">;

/** The only columns that a reader's page is ever given. */
const PUBLISHED = ["id", "parent_id", "name", "body", "author", "created_at"] as const;
export const OWNER_COLUMNS = [...PUBLISHED, "page", "email", "status"] as const;

export type PublicComment = Pick<StoredComment, (typeof PUBLISHED)[number]>;

export interface Thread extends PublicComment {
  replies: PublicComment[];
}

export interface Listing<Item> {
  items: Item[];
  hasMore: boolean;
}

const PAGE_SIZE = 50;

/** Takes one more row than a page holds, to learn whether another page follows. */
export async function newestFirst<Item>(
  comments: SelectQueryBuilder<Tables, "comments", Item>,
  pageNumber: number,
): Promise<Listing<Item>> {
  const rows = await comments
    .orderBy("id", "desc")
    .limit(PAGE_SIZE + 1)
    .offset((pageNumber - 1) * PAGE_SIZE)
    .execute();
  return { items: rows.slice(0, PAGE_SIZE), hasMore: rows.length > PAGE_SIZE };
}

/** Returns false if the same person already said the same thing in the same place. */
export async function insertComment(db: Database, comment: NewComment): Promise<boolean> {
  const { page, parent_id, email, body } = comment;
  const fingerprint = createHash("sha256")
    .update(JSON.stringify([page, parent_id, email, body]))
    .digest("hex");
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("comments")
    .values({ ...comment, fingerprint })
    .onConflict((conflict) => conflict.column("fingerprint").doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

/** An approved comment that starts a thread, which is the only kind a reader can answer. */
export function findThread(
  db: Database,
  page: string,
  id: number,
): Promise<PublicComment | undefined> {
  return db
    .selectFrom("comments")
    .select(PUBLISHED)
    .where("id", "=", id)
    .where("page", "=", page)
    .where("status", "=", "approved")
    .where("parent_id", "is", null)
    .executeTakeFirst();
}

/** Newest thread first, and within a thread oldest reply first. */
export async function approvedThreads(
  db: Database,
  page: string,
  pageNumber = 1,
): Promise<Listing<Thread>> {
  const approved = db
    .selectFrom("comments")
    .select(PUBLISHED)
    .where("page", "=", page)
    .where("status", "=", "approved");
  const { items, hasMore } = await newestFirst(approved.where("parent_id", "is", null), pageNumber);
  const ids = items.map(({ id }) => id);
  const replies =
    ids.length > 0 ? await approved.where("parent_id", "in", ids).orderBy("id").execute() : [];
  return {
    items: items.map((comment) => ({
      ...comment,
      replies: replies.filter((reply) => reply.parent_id === comment.id),
    })),
    hasMore,
  };
}
