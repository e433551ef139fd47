import type { ReactElement } from "react";
import { commentsAre } from "@/lib/comments/availability";
import { ReplyForm } from "./reply-form";
import { Threads } from "./threads";

export function Comments({ page }: { page: string }): ReactElement | null {
  const comments = commentsAre();
  if (comments === "off") return null;
  return (
    <section className="comments">
      <h2 id="comments">Comments</h2>
      {comments === "on" ? (
        <>
          <Threads page={page} />
          <h2 id="leave-a-reply">Leave a reply</h2>
          <ReplyForm page={page} />
        </>
      ) : (
        // Seen only on a host that serves the build's copy while it renders its own.
        <p>
          <a href={`/comments?page=${page}`} rel="nofollow">
            Read the comments
          </a>{" "}
          or{" "}
          <a id="leave-a-reply" href={`/reply?page=${page}`} rel="nofollow">
            leave a reply
          </a>
          .
        </p>
      )}
    </section>
  );
}
