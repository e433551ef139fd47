"use client";

import { useEffect, useRef, useState, type ReactElement, type SubmitEvent } from "react";
import { HONEYPOT, NOT_SAVED, type Outcome } from "@/lib/comments/draft";
import { FieldFrame } from "../form/field-frame";

const FIELDS = [
  { name: "comment", label: "Comment", hint: "Plain text, up to 5,000 characters" },
  { name: "name", label: "Name", hint: "Shown with your comment" },
  { name: "email", label: "Email", hint: "Never published" },
] as const;

const GIVE_UP_MS = 20_000;

/** With script it posts to a fixed address, whatever the calculator has put in the address bar. */
function send(form: HTMLFormElement): Promise<Outcome> {
  return fetch("/api/comments", {
    method: "POST",
    body: new FormData(form),
    signal: AbortSignal.timeout(GIVE_UP_MS),
  })
    .then((response) => response.json() as Promise<Outcome>)
    .catch(() => ({ saved: false, errors: [{ message: NOT_SAVED }] }));
}

interface Props {
  page: string;
  parent?: number;
  /** On a page of its own, where the reader needs a way back. */
  alone?: boolean;
  /** How a form that was sent without script fared. */
  posted?: Outcome;
}

export function ReplyForm({ page, parent, alone, posted }: Props): ReactElement {
  const [fetched, setFetched] = useState<Outcome>();
  const [sending, setSending] = useState(false);
  const report = useRef<HTMLDivElement>(null);
  const outcome = fetched ?? posted;
  const draft = posted?.draft;
  const article = draft?.page ?? page;

  useEffect(() => report.current?.focus(), [outcome]);

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (sending) return;
    const form = event.currentTarget;
    setSending(true);
    const reply = await send(form);
    if (reply.saved) form.reset();
    setFetched(reply);
    setSending(false);
  }

  return (
    <form className="reply" method="post" action="/reply" onSubmit={submit} noValidate>
      {outcome && (
        <div
          className={outcome.saved ? "report" : "report failed"}
          role="alert"
          tabIndex={-1}
          ref={report}
        >
          <b>{outcome.saved ? "Thank you. Your comment awaits approval." : "There is a problem"}</b>
          {outcome.errors.map(({ field, message }) => (
            <p key={message}>{field ? <a href={`#reply-${field}`}>{message}</a> : message}</p>
          ))}
        </div>
      )}
      <p className="hint">Your email address is never published. Required fields are marked *.</p>
      <input type="hidden" name="page" value={article} />
      <input type="hidden" name="parent" value={draft?.parent ?? parent ?? ""} />
      {FIELDS.map(({ name, label, hint }) => {
        const own = { name, required: true, defaultValue: fetched?.saved ? "" : draft?.[name] };
        const error = outcome?.errors.find(({ field }) => field === name)?.message;
        return (
          <FieldFrame
            key={name}
            id={`reply-${name}`}
            label={
              <>
                {label} <span aria-hidden>*</span>
              </>
            }
            hint={hint}
            error={error}
          >
            {(control) =>
              name === "comment" ? (
                <textarea rows={6} dir="auto" {...own} {...control} />
              ) : (
                <input
                  type="text"
                  inputMode={name === "email" ? "email" : "text"}
                  autoComplete={name}
                  {...own}
                  {...control}
                />
              )
            }
          </FieldFrame>
        );
      })}
      <label hidden>
        Leave this empty <input name={HONEYPOT} tabIndex={-1} autoComplete="off" />
      </label>
      <div className="actions">
        <button className="primary">{sending ? "Sending…" : "Post comment"}</button>
        {alone && /^\/(?![/\\])[\w/-]*$/.test(article) && (
          <a href={`${article}#comments`}>Back to the article</a>
        )}
      </div>
    </form>
  );
}
