import { cookies } from "next/headers";
import type { ReactElement } from "react";
import { LoginForm, ModerationDesk } from "@/components/comments/moderation-desk";
import { readBriefly } from "@/lib/comments/database";
import { commentsByStatus } from "@/lib/comments/moderation";
import { lockOn, MESSAGES } from "@/lib/comments/owner-actions";
import { isLoggedIn, SESSION_COOKIE } from "@/lib/comments/owner-login";
import { readId } from "@/lib/comments/validation";
import { paramOf, type QueryProps } from "@/lib/query/search-params";
import { pageMetadata } from "@/lib/seo/metadata";

export const metadata = pageMetadata({
  title: "Moderate comments",
  description: "For the owner of this site.",
});

export default async function Admin(props: QueryProps): Promise<ReactElement> {
  const token = (await cookies()).get(SESSION_COOKIE)?.value;
  const show = (await paramOf(props, "show")) === "approved" ? "approved" : "pending";
  const number = readId(await paramOf(props, "n")) ?? 1;
  const message = new Map(Object.entries(MESSAGES)).get(await paramOf(props, "said"));
  const comments = await readBriefly(
    "list comments",
    async (db) => (await isLoggedIn(lockOn(db), token)) && commentsByStatus(db, show, number),
  );
  return (
    <div className="prose">
      <h1>Moderate comments</h1>
      {message && (
        <p className="notice" role="status">
          {message}
        </p>
      )}
      {comments === undefined && <p className="notice">The database cannot be reached just now.</p>}
      {comments ? (
        <ModerationDesk show={show} number={number} comments={comments} />
      ) : (
        <LoginForm />
      )}
    </div>
  );
}
