import { answer } from "@/lib/api/answer";

export async function GET(
  request: Request,
  { params }: { params: Promise<{ tool: string }> },
): Promise<Response> {
  return answer((await params).tool, new URL(request.url).search);
}
