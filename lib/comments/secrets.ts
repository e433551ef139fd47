import { createHmac, randomBytes } from "node:crypto";
import type { Database } from "./database";

export async function readSecret(db: Database, name: string): Promise<string | undefined> {
  return (
    await db.selectFrom("secrets").select("value").where("name", "=", name).executeTakeFirst()
  )?.value;
}

/** Stores a value unless another instance got there first. Returns whether this one did. */
export async function storeSecretOnce(db: Database, name: string, value: string): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("secrets")
    .values({ name, value })
    .onConflict((conflict) => conflict.column("name").doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

/** A code for a visitor's address, made with this site's own random key. The address is never stored. */
export async function visitorCode(db: Database, visitor: string): Promise<string> {
  const key = await readSecret(db, "visitor-key");
  if (key) return createHmac("sha256", key).update(visitor).digest("base64url");
  await storeSecretOnce(db, "visitor-key", randomBytes(32).toString("base64url"));
  return visitorCode(db, visitor);
}
