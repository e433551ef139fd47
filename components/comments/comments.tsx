import type { ReactElement } from "react";
import { ReplyForm } from "./reply-form";
import { Threads } from "./threads";

export function Comments({ page }: { page: string }): ReactElement {
  return (
    <section className="comments">
      <h2 id="comments">Comments</h2>
      <Threads page={page} />
      <h2 id="leave-a-reply">Leave a reply</h2>
      <ReplyForm page={page} />
    </section>
  );
}
