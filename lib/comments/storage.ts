import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import type { Settings } from "../settings";

function nearestExisting(path: string): string {
  return existsSync(path) || path === dirname(path) ? path : nearestExisting(dirname(path));
}

/** Why no comment can ever be saved on this host, as an error code. Nothing if one can. */
export function storageFault({ DATABASE_URL, DATA_DIR }: Settings): string | undefined {
  if (DATABASE_URL) return undefined;
  try {
    // Asked first, since a recursive mkdir reports a read-only disk as a missing folder.
    accessSync(nearestExisting(DATA_DIR), constants.W_OK);
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A full disk is a passing fault, which the form reports.
    return code === "ENOSPC" ? undefined : code;
  }
}
