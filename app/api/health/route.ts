import { readBriefly } from "@/lib/comments/database";

export const dynamic = "force-dynamic";

/** Status 200 even without the database: such an instance still serves everything but comments. */
export async function GET(): Promise<Response> {
  const reached = await readBriefly("reach the database", (db) =>
    db.selectFrom("secrets").select("name").limit(1).execute(),
  );
  return Response.json({ status: "ok", database: reached ? "up" : "down" });
}
