import { settings } from "../settings";
import type { Database } from "./database";
import { approveComment, deleteComment, eraseEmail, replyAsOwner } from "./moderation";
import type { Lock } from "./owner-login";
import { commentFault, readId, textField } from "./validation";

/** What the admin page can say after an action. Only the key travels in the address. */
export const MESSAGES = {
  approved: "Approved. It will be on the page within a minute.",
  deleted: "Deleted, with any replies to it.",
  replied: "Your reply is saved, and the comment approved.",
  erased: "Everything from that address is erased, with any replies to it.",
  unknownEmail: "There was nothing from that address.",
  gone: "That comment is no longer there.",
  wrong: "That is not the password.",
  limited: "Too many attempts. Wait 15 minutes, then try again.",
  loggedOut: "You are logged out.",
};

export type Message = keyof typeof MESSAGES;

/** Either a message for the admin page, or why the owner's text could not be saved. */
type Action = (db: Database, form: FormData) => Promise<Message | { refused: string }>;

export function lockOn(db: Database): Lock {
  return { db, password: settings().ADMIN_PASSWORD, now: new Date() };
}

function idIn(form: FormData): number {
  return readId(textField(form, "id")) ?? 0;
}

export const OWNER_ACTIONS = new Map<string, Action>([
  ["approve", async (db, form) => ((await approveComment(db, idIn(form))) ? "approved" : "gone")],
  ["delete", (db, form) => deleteComment(db, idIn(form)).then(() => "deleted")],
  [
    "erase",
    async (db, form) =>
      (await eraseEmail(db, textField(form, "email"))) ? "erased" : "unknownEmail",
  ],
  [
    "reply",
    async (db, form) => {
      const body = textField(form, "comment");
      const fault = commentFault(body);
      if (fault) return { refused: `${fault}.` };
      return (await replyAsOwner(db, idIn(form), settings().SITE_NAME, body, new Date()))
        ? "replied"
        : { refused: MESSAGES.gone };
    },
  ],
]);
