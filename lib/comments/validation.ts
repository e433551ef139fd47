import { groupDigits } from "../format";
import { LONGEST_COMMENT, type Draft, type DraftError } from "./draft";

const LONGEST_NAME = 80;

/** RFC 5321, section 4.5.3.1. */
const LONGEST_EMAIL = 254;

/** Line breaks become one kind. Other control characters, which PostgreSQL may refuse, are dropped. */
export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  if (typeof value !== "string") return "";
  return value
    .replace(/\r\n?/g, "\n")
    .replace(/(?![\n\t])\p{Cc}/gu, "")
    .trim();
}

export function readDraft(form: FormData): Draft {
  const text = (name: keyof Draft): string => textField(form, name);
  return {
    page: text("page"),
    parent: text("parent"),
    comment: text("comment"),
    name: text("name").replace(/\s+/g, " "),
    email: text("email"),
  };
}

function lengthOf(text: string): number {
  return [...text].length;
}

function isBlank(text: string): boolean {
  return !/[^\s\p{Cf}]/u.test(text);
}

export function commentFault(comment: string): string | undefined {
  if (isBlank(comment)) return "Enter your comment";
  const [length, most] = [lengthOf(comment), LONGEST_COMMENT].map((count) =>
    groupDigits(String(count)),
  );
  return lengthOf(comment) > LONGEST_COMMENT
    ? `Comment must be ${most} characters or fewer. It has ${length}`
    : undefined;
}

function nameFault(name: string): string | undefined {
  if (isBlank(name)) return "Enter your name";
  return lengthOf(name) > LONGEST_NAME
    ? `Name must be ${LONGEST_NAME} characters or fewer`
    : undefined;
}

function emailFault(email: string): string | undefined {
  if (!email) return "Enter your email address";
  const plausible =
    email.length <= LONGEST_EMAIL && /^[^\s@<>,]+@[^\s@.<>,]+(\.[^\s@.<>,]+)+$/.test(email);
  return plausible ? undefined : "Enter an email address like name@example.com";
}

export function checkDraft({ comment, name, email }: Draft): DraftError[] {
  const faults = [
    ["comment", commentFault(comment)],
    ["name", nameFault(name)],
    ["email", emailFault(email)],
  ] as const;
  return faults.flatMap(([field, message]) => (message ? [{ field, message }] : []));
}

/** A comment's id or a page number, small enough for an integer column. */
export function readId(text: string): number | undefined {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}
