/** Far above the longest comment, so that one which is too long still gets its own message. */
const LARGEST_BODY = 512 * 1024;

export const BODY_RULE =
  "A request must state its length and be under 512 KB. Go back to find what you typed.";

/** The status with which to refuse a request's body, if it must be. */
export function bodyRefusal(header: (name: string) => unknown): 411 | 413 | undefined {
  if (header("transfer-encoding")) return 411;
  return Number(header("content-length")) > LARGEST_BODY ? 413 : undefined;
}
