import { cookies } from "next/headers";
import { download } from "@/lib/api/responses";
import { database } from "@/lib/comments/database";
import { isUnconfirmed } from "@/lib/comments/engines/driver";
import { logFailure } from "@/lib/comments/log";
import { allComments } from "@/lib/comments/moderation";
import { lockOn, OWNER_ACTIONS, type Message } from "@/lib/comments/owner-actions";
import {
  isLoggedIn,
  logIn,
  logOut,
  SESSION_COOKIE,
  SESSION_MINUTES,
} from "@/lib/comments/owner-login";
import { formIn } from "@/lib/comments/posted-form";
import { isFromThisSite, visitorIn } from "@/lib/comments/requests";
import { textField } from "@/lib/comments/validation";

interface Context {
  params: Promise<{ action: string }>;
}

const LOG_IN_FIRST = "Log in at /admin first.";

/** Plain text, which hands back any reply that the owner typed. */
function refuse(status: number, reason: string, form?: FormData): Response {
  const typed = form && textField(form, "comment");
  return new Response(
    typed ? `${reason}\n\nHere is the reply that you typed:\n\n${typed}` : reason,
    { status, headers: { "Content-Type": "text/plain; charset=utf-8" } },
  );
}

function backToAdmin(request: Request, said?: Message): Response {
  const show =
    new URL(request.url).searchParams.get("show") === "approved" ? "approved" : "pending";
  return new Response(null, {
    status: 303,
    headers: { Location: `/admin?show=${show}${said ? `&said=${said}` : ""}` },
  });
}

async function act(request: Request, action: string, form: FormData): Promise<Response> {
  const lock = lockOn(await database());
  const jar = await cookies();
  const cookie = {
    path: "/admin",
    httpOnly: true,
    sameSite: "strict",
    secure: request.headers.get("origin")?.startsWith("https:"),
  } as const;
  if (action === "login") {
    const login = await logIn(lock, String(form.get("password") ?? ""), visitorIn(request.headers));
    if (login.token === undefined) return backToAdmin(request, login.refused);
    jar.set(SESSION_COOKIE, login.token, { ...cookie, maxAge: SESSION_MINUTES * 60 });
    return backToAdmin(request);
  }

  const token = jar.get(SESSION_COOKIE)?.value ?? "";
  if (!(await isLoggedIn(lock, token))) return refuse(401, LOG_IN_FIRST, form);
  if (action === "logout") {
    await logOut(lock, token);
    jar.set(SESSION_COOKIE, "", { ...cookie, maxAge: 0 });
    return backToAdmin(request, "loggedOut");
  }
  const outcome = await OWNER_ACTIONS.get(action)?.(lock.db, form);
  if (!outcome) return refuse(404, "There is no such action.");
  return typeof outcome === "string"
    ? backToAdmin(request, outcome)
    : refuse(400, outcome.refused, form);
}

async function exportAll(): Promise<Response> {
  const db = await database();
  if (!(await isLoggedIn(lockOn(db), (await cookies()).get(SESSION_COOKIE)?.value)))
    return refuse(401, LOG_IN_FIRST);
  return download(
    JSON.stringify({ format: 1, comments: await allComments(db) }, null, 2),
    "application/json",
    "comments.json",
  );
}

function unavailable(error: unknown, form?: FormData): Response {
  logFailure("carry out an admin action", error);
  const reason = isUnconfirmed(error)
    ? "The database stopped answering, so this may or may not have been done. Look at /admin before you try again."
    : "The database cannot be reached or written to. Nothing was changed.";
  return refuse(503, reason, form);
}

export async function POST(request: Request, { params }: Context): Promise<Response> {
  if (!isFromThisSite(request.headers))
    return refuse(403, "This can be done only from this site’s own admin page.");
  const form = await formIn(request);
  return act(request, (await params).action, form).catch((error: unknown) =>
    unavailable(error, form),
  );
}

export async function GET(_: Request, { params }: Context): Promise<Response> {
  return (await params).action === "export"
    ? exportAll().catch(unavailable)
    : refuse(404, "There is no such page.");
}
