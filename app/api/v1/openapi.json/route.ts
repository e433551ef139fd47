import { openApiDocument } from "@/lib/api/openapi";
import { settings } from "@/lib/settings";

export const dynamic = "force-static";

export function GET(): Response {
  return Response.json(openApiDocument(settings().SITE_NAME, settings().SITE_URL));
}
