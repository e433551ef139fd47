import { useMemo } from "react";
import type { IsoDate } from "@/lib/cd/dates";
import { useToday } from "../ui/use-today";

/** The tool as it reads today, once the browser can tell the day. */
export function useDatedTool<Tool>(undated: Tool, on: (today: IsoDate) => Tool): Tool {
  const day = useToday();
  return useMemo(() => (day ? on(day) : undated), [day, on, undated]);
}
