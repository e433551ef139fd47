import { download, fromScenario } from "@/lib/api/responses";
import { scheduleCsv } from "@/lib/exports/csv";

export function GET(request: Request): Response {
  return fromScenario(request, (result) =>
    download(scheduleCsv(result), "text/csv", "cd-schedule.csv"),
  );
}
