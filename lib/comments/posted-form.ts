import { HONEYPOT } from "./draft";

// A form sent without script goes to the page /reply, which must be able to show it again. A page
// cannot read a body, and a server action's id changes with each build, so proxy.ts hands the
// fields over in a header. Sending that header gives a visitor nothing that the form does not.

const HEADER = "x-posted-form";
const FIELDS = ["page", "parent", "comment", "name", "email", HONEYPOT];

/** A body that is not a form reads as an empty one. */
export function formIn(request: Request): Promise<FormData> {
  return request.formData().catch(() => new FormData());
}

export async function withPostedForm(request: Request): Promise<Headers> {
  const form = await formIn(request);
  const texts = [...form].filter(
    ([name, text]) => FIELDS.includes(name) && typeof text === "string",
  );
  const headers = new Headers(request.headers);
  headers.set(HEADER, Buffer.from(JSON.stringify(texts)).toString("base64"));
  // Or Next would look for a server action.
  headers.delete("content-type");
  headers.delete("next-action");
  return headers;
}

export function postedForm(headers: Pick<Headers, "get">): FormData | undefined {
  const packed = headers.get(HEADER);
  if (!packed) return undefined;
  try {
    const form = new FormData();
    for (const [name, text] of JSON.parse(Buffer.from(packed, "base64").toString()))
      form.append(name, text);
    return form;
  } catch {
    return undefined;
  }
}
