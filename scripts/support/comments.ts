// Drives comments over HTTP, as a reader's and the owner's browsers would.

export const PASSWORD = "a password for tests";

export function postComment(
  origin: string,
  comment: string,
  headers: Record<string, string> = {},
): Promise<Response> {
  const body = new URLSearchParams({
    page: "/",
    comment,
    name: "Reader",
    email: "reader@example.com",
  });
  return fetch(`${origin}/api/comments`, { method: "POST", body, headers });
}

export interface Owner {
  cookie: string;
  /** Every stored comment, oldest first. */
  comments: () => Promise<{ id: number; body: string; status: string }[]>;
  approveAll: () => Promise<void>;
}

export async function logInAsOwner(origin: string, password = PASSWORD): Promise<Owner> {
  const post = (action: string, fields: Record<string, string>, cookie = ""): Promise<Response> =>
    fetch(`${origin}/admin/${action}`, {
      method: "POST",
      body: new URLSearchParams(fields),
      headers: { origin, cookie },
      redirect: "manual",
    });
  const cookie = (await post("login", { password })).headers.get("set-cookie")?.split(";")[0];
  if (!cookie) throw new Error("The password was refused");
  const comments: Owner["comments"] = async () =>
    (await (await fetch(`${origin}/admin/export`, { headers: { cookie } })).json()).comments;
  return {
    cookie,
    comments,
    async approveAll() {
      for (const { id } of await comments()) await post("approve", { id: String(id) }, cookie);
    },
  };
}
