import { ENDPOINTS } from "@/lib/tools/list";
import { refusal, shareable } from "@/lib/api/responses";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ tool: string }> },
): Promise<Response> {
  const { tool } = await params;
  const endpoint = ENDPOINTS.find(({ name }) => name === tool);
  if (!endpoint)
    return refusal(
      [{ field: "path", message: "There is no such tool. See /api/v1/openapi.json" }],
      404,
    );
  const { reply, errors } = endpoint.answer(new URL(request.url).search);
  return errors ? refusal(errors) : shareable(Response.json(reply));
}
