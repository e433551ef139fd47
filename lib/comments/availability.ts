import { PHASE_PRODUCTION_BUILD } from "next/constants";
import { settings } from "../settings";
import { storageFault } from "./storage";

/** "unknown" during the build, which may run on another machine than the site. */
export function commentsAre(): "on" | "off" | "unknown" {
  if (process.env.NEXT_PHASE === PHASE_PRODUCTION_BUILD) return "unknown";
  return storageFault(settings()) ? "off" : "on";
}
