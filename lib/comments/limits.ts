import type { Database } from "./database";

// Counted in the database, so that every instance sees the same count and a restart resets nothing.

export const MINUTE_MS = 60_000;

export interface Limit {
  name: string;
  most: number;
  minutes: number;
}

export async function forgetExpiredCounts(db: Database, now: Date): Promise<void> {
  await db.deleteFrom("counters").where("expires_at", "<=", now.toISOString()).execute();
}

/** Counts one more use in a single statement, and says whether it is within the limit. */
export async function countUse(
  db: Database,
  { name, most, minutes }: Limit,
  now: Date,
): Promise<boolean> {
  const { count } = await db
    .insertInto("counters")
    .values({
      name,
      count: 1,
      expires_at: new Date(now.getTime() + minutes * MINUTE_MS).toISOString(),
    })
    .onConflict((conflict) =>
      conflict.column("name").doUpdateSet((row) => ({ count: row("counters.count", "+", 1) })),
    )
    .returning("count")
    .executeTakeFirstOrThrow();
  return count <= most;
}
