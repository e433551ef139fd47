import { formIn } from "@/lib/comments/posted-form";
import { submitFromRequest } from "@/lib/comments/requests";

export async function POST(request: Request): Promise<Response> {
  const { status, saved, errors } = await submitFromRequest(await formIn(request), request.headers);
  return Response.json({ saved, errors }, { status });
}
