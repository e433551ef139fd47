import { download, fromScenario, refusal } from "@/lib/api/responses";
import { maturityEvent } from "@/lib/exports/icalendar";
import { absolute } from "@/lib/seo/metadata";

export function GET(request: Request): Response {
  return fromScenario(request, (result, query) => {
    if (!result.calendar)
      return refusal([{ field: "opened", message: "A reminder needs an opening date" }]);
    const event = maturityEvent(result, result.calendar.maturity, absolute(`/results?${query}`));
    return download(event, "text/calendar", "cd-maturity.ics");
  });
}
