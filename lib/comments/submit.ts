import type { Settings } from "../settings";
import type { Database } from "./database";
import { HONEYPOT, NOT_SAVED, type Draft, type Outcome } from "./draft";
import { countUse, forgetExpiredCounts } from "./limits";
import { logFailure } from "./log";
import { visitorCode } from "./secrets";
import { findThread, insertComment } from "./store";
import { checkDraft, readDraft, readId, textField } from "./validation";

export interface Circumstances {
  open: () => Promise<Database>;
  takesComments: (page: string) => boolean;
  limits: Pick<Settings, "COMMENTS_PER_VISITOR" | "COMMENTS_PER_SITE">;
  visitor: string;
  now: Date;
}

export interface Submission extends Outcome {
  status: number;
}

class Declined extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

async function save(
  db: Database,
  draft: Draft,
  { limits, visitor, now }: Circumstances,
): Promise<void> {
  const parentId = readId(draft.parent);
  if (draft.parent && !(parentId && (await findThread(db, draft.page, parentId)))) {
    throw new Declined(400, "The comment that you are answering has been removed");
  }
  const code = await visitorCode(db, visitor);
  await forgetExpiredCounts(db, now);
  // One transaction: a repeat is not counted, and a refusal stores nothing and uses up nobody's share.
  await db.transaction().execute(async (transaction) => {
    const isNew = await insertComment(transaction, {
      page: draft.page,
      parent_id: parentId ?? null,
      name: draft.name,
      email: draft.email.toLowerCase(),
      body: draft.comment,
      author: "reader",
      status: "pending",
      created_at: now.toISOString(),
    });
    if (!isNew) return;
    if (
      !(await countUse(
        transaction,
        { name: `comment:${code}`, most: limits.COMMENTS_PER_VISITOR, minutes: 10 },
        now,
      ))
    ) {
      throw new Declined(
        429,
        "You have sent several comments in a short time. Wait ten minutes, then send this one again",
      );
    }
    if (
      !(await countUse(
        transaction,
        { name: "comment", most: limits.COMMENTS_PER_SITE, minutes: 60 },
        now,
      ))
    ) {
      throw new Declined(
        429,
        "The site has had too many comments in the last hour. Please send this one again later",
      );
    }
  });
}

/** Checks and stores a reader's comment. It never throws, so the reader always gets the draft back. */
export async function submitComment(
  form: FormData,
  circumstances: Circumstances,
): Promise<Submission> {
  const draft = readDraft(form);
  const errors = checkDraft(draft);
  if (!circumstances.takesComments(draft.page))
    errors.push({ message: "That page does not take comments" });
  if (errors.length > 0) return { saved: false, status: 400, errors, draft };
  try {
    // A program that fills the honeypot is told what a person would be, and learns nothing.
    if (!textField(form, HONEYPOT)) await save(await circumstances.open(), draft, circumstances);
    return {
      saved: true,
      status: 200,
      errors: [],
      draft: { ...draft, comment: "", name: "", email: "" },
    };
  } catch (error) {
    if (error instanceof Declined)
      return { saved: false, status: error.status, errors: [{ message: error.message }], draft };
    logFailure("save a comment", error);
    return { saved: false, status: 503, errors: [{ message: NOT_SAVED }], draft };
  }
}
