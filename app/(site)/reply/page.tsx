import type { ReactElement } from "react";
import { Comment } from "@/components/comments/comment";
import { ReplyForm } from "@/components/comments/reply-form";
import { readBriefly } from "@/lib/comments/database";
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
      <ReplyForm page={page} parent={id} alone />
    </div>
  );
}
