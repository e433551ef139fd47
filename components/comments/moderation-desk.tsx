import type { ReactElement } from "react";
import type { Listing, StoredComment } from "@/lib/comments/store";
import { FieldFrame } from "../form/field-frame";
import { ModeratedComment } from "./moderated-comment";

export function LoginForm(): ReactElement {
  return (
    <form className="reply" method="post" action="/admin/login">
      <FieldFrame label="Password">
        {(control) => (
          <input
            type="password"
            name="password"
            autoComplete="current-password"
            required
            {...control}
          />
        )}
      </FieldFrame>
      <div className="actions">
        <button className="primary">Log in</button>
      </div>
    </form>
  );
}

interface Props {
  show: StoredComment["status"];
  number: number;
  comments: Listing<StoredComment>;
}

export function ModerationDesk({ show, number, comments }: Props): ReactElement {
  return (
    <>
      <form className="actions" method="post" action="/admin/logout">
        <a href="/admin">Awaiting approval</a>
        <a href="/admin?show=approved">Approved</a>
        <a href="/admin/export">Export all as JSON</a>
        <button>Log out</button>
      </form>
      <h2>{show === "pending" ? "Awaiting approval" : "Approved"}</h2>
      {comments.items.length === 0 && <p className="hint">Nothing here.</p>}
      {comments.items.map((comment) => (
        <ModeratedComment key={comment.id} comment={comment} />
      ))}
      <div className="actions">
        {number > 1 && <a href={`/admin?show=${show}&n=${number - 1}`}>Newer</a>}
        {comments.hasMore && <a href={`/admin?show=${show}&n=${number + 1}`}>Older</a>}
      </div>
      <h2>Erase a reader</h2>
      <form className="reply" method="post" action="/admin/erase">
        <FieldFrame label="Email address" hint="Cannot be undone">
          {(control) => <input type="text" inputMode="email" name="email" required {...control} />}
        </FieldFrame>
        <div className="actions">
          <button>Erase everything from this address</button>
        </div>
      </form>
    </>
  );
}
