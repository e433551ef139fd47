import type { ReactElement } from "react";
import { LONGEST_COMMENT } from "@/lib/comments/draft";
import type { StoredComment } from "@/lib/comments/store";
import { Comment } from "./comment";

/** A comment as the owner sees it. Each action is a plain form that returns to the same list. */
export function ModeratedComment({ comment }: { comment: StoredComment }): ReactElement {
  const { id, email, page, status, parent_id } = comment;
  const to = (action: string): string => `/admin/${action}?show=${status}`;
  return (
    <Comment comment={comment}>
      <p className="hint">
        {email && `${email} · `}
        {parent_id ? "A reply on" : "On"}{" "}
        <a href={`${page}#comments`}>{page === "/" ? "the home page" : page}</a>
      </p>
      <form className="moderate" method="post" action={to("reply")}>
        <input type="hidden" name="id" value={id} />
        {status === "pending" && (
          <button className="primary" formAction={to("approve")}>
            Approve
          </button>
        )}
        <details>
          <summary>Reply</summary>
          <textarea name="comment" rows={4} maxLength={LONGEST_COMMENT} aria-label="Your reply" />
          <button>Send reply</button>
        </details>
        <details>
          <summary>Delete</summary>
          <button formAction={to("delete")}>Delete it and its replies for good</button>
        </details>
      </form>
    </Comment>
  );
}
