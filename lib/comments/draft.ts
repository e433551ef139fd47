/** What a reader sends. Nothing else in a submission is read. */
export interface Draft {
  page: string;
  parent: string;
  comment: string;
  name: string;
  email: string;
}

export interface DraftError {
  /** Absent when the fault is not in any one field. */
  field?: "comment" | "name" | "email";
  message: string;
}

/** What the reader is told. After a failure the draft goes back into the form. */
export interface Outcome {
  saved: boolean;
  errors: DraftError[];
  draft?: Draft;
}

export const LONGEST_COMMENT = 5000;

/** A field that people never see, and that programs fill in. */
export const HONEYPOT = "website";

export const NOT_SAVED =
  "We could not save your comment. What you typed is still here, so please try again in a minute";

export const COMMENTS_OFF = "This site is not taking comments";
