import { readBriefly } from "@/lib/comments/database";

export const dynamic = "force-dynamic";

/** Status 200 even without the database: such an instance still serves everything but comments. */
export async function GET(): Promise<Response> {
  // A transaction takes SQLite's write lock, so a file that another writer holds counts as down.
  const reached = await readBriefly("reach the database", (db) =>
    db.transaction().execute((inside) => inside.selectFrom("secrets").select("name").execute()),
  );
  return Response.json({ status: "ok", database: reached ? "up" : "down" });
}
