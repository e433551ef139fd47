import { commentableId } from "../content/files";
import { VISITOR_HEADER } from "./visitor";
import { settings } from "../settings";
import { database } from "./database";
import { submitComment, type Submission } from "./submit";

type RequestHeaders = Pick<Headers, "get">;

/** Browsers name the origin of every POST, and a page cannot change what they say. */
export function isFromThisSite(headers: RequestHeaders): boolean {
  const origin = headers.get("origin") ?? "";
  return (
    origin === settings().SITE_URL ||
    (URL.canParse(origin) && new URL(origin).host === headers.get("host"))
  );
}

export function visitorIn(headers: RequestHeaders): string {
  return headers.get(VISITOR_HEADER) ?? "";
}

/** A body that is not a form reads as an empty one. */
export function formIn(request: Request): Promise<FormData> {
  return request.formData().catch(() => new FormData());
}

export async function submitFromRequest(
  form: FormData,
  headers: RequestHeaders,
): Promise<Submission> {
  if (headers.get("origin") && !isFromThisSite(headers)) {
    return {
      saved: false,
      status: 403,
      errors: [{ message: "Comments can be sent only from this site’s own pages" }],
    };
  }
  return submitComment(form, {
    open: database,
    takesComments: (page) => commentableId(page) !== undefined,
    limits: settings(),
    visitor: visitorIn(headers),
    now: new Date(),
  });
}
