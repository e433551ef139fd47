import type { ReactElement } from "react";
import { readBriefly } from "@/lib/comments/database";
import { approvedThreads } from "@/lib/comments/store";
import { Comment } from "./comment";

/** One page of an article's approved comments. */
export async function Threads({
  page,
  number = 1,
}: {
  page: string;
  number?: number;
}): Promise<ReactElement> {
  const threads = await readBriefly("read comments", (db) => approvedThreads(db, page, number));
  if (!threads) return <p className="hint">Comments cannot be loaded just now.</p>;
  const pageLink = (to: number): string =>
    to === 1 ? `${page}#comments` : `/comments?page=${page}&n=${to}`;
  return (
    <>
      {threads.items.length === 0 && (
        <p className="hint">{number === 1 ? "No comments yet." : "There are no older comments."}</p>
      )}
      {threads.items.map((thread) => (
        <Comment key={thread.id} comment={thread}>
          <a
            className="hint"
            href={`/reply?page=${page}&to=${thread.id}`}
            rel="nofollow"
            aria-label={`Reply to ${thread.name}`}
          >
            Reply
          </a>
          {thread.replies.map((reply) => (
            <Comment key={reply.id} comment={reply} />
          ))}
        </Comment>
      ))}
      <div className="actions">
        {number > 1 && <a href={pageLink(number - 1)}>Newer comments</a>}
        {threads.hasMore && <a href={pageLink(number + 1)}>Older comments</a>}
      </div>
    </>
  );
}
