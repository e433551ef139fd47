"use server";

import { headers } from "next/headers";
import type { Outcome } from "@/lib/comments/draft";
import { submitFromRequest } from "@/lib/comments/requests";

/** The way in for a browser without script, which then lands on /reply with the outcome. */
export async function postComment(_: Outcome | undefined, form: FormData): Promise<Outcome> {
  return submitFromRequest(form, await headers());
}
