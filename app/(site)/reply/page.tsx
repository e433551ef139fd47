import { headers } from "next/headers";
import type { ReactElement } from "react";
import { Comment } from "@/components/comments/comment";
import { ReplyForm } from "@/components/comments/reply-form";
import { commentsAre } from "@/lib/comments/availability";
import { readBriefly } from "@/lib/comments/database";
import { COMMENTS_OFF } from "@/lib/comments/draft";
import { postedForm } from "@/lib/comments/posted-form";
import { submitFromRequest } from "@/lib/comments/requests";
import { findThread } from "@/lib/comments/store";
import { readId } from "@/lib/comments/validation";
import { commentableId } from "@/lib/content/files";
import { paramOf, type QueryProps } from "@/lib/query/search-params";
import { pageMetadata } from "@/lib/seo/metadata";

// For answering a comment. A form sent without script also lands here, to show how it went.

export const metadata = pageMetadata({
  title: "Leave a reply",
  description: "Comments appear once they are approved.",
});

export default async function Reply(props: QueryProps): Promise<ReactElement> {
  const sent = await headers();
  const form = postedForm(sent);
  const posted = form && (await submitFromRequest(form, sent));
  const asked = await paramOf(props, "page");
  const page = commentableId(asked) ? asked : "/";
  const id = readId(await paramOf(props, "to"));
  const parent =
    id === undefined
      ? undefined
      : await readBriefly("read a comment", (db) => findThread(db, page, id));
  return (
    <div className="prose">
      <h1>Leave a reply</h1>
      {parent && <Comment comment={parent} />}
      {posted || commentsAre() === "on" ? (
        <ReplyForm page={page} parent={id} posted={posted} alone />
      ) : (
        <p>{COMMENTS_OFF}.</p>
      )}
    </div>
  );
}
