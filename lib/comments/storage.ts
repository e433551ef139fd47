import { accessSync, constants, mkdirSync } from "node:fs";
import type { Settings } from "../settings";

/** Why no comment can ever be saved on this host, as an error code. Nothing if one can. */
export function storageFault({ DATABASE_URL, DATA_DIR }: Settings): string | undefined {
  if (DATABASE_URL) return undefined;
  try {
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    accessSync(DATA_DIR, constants.W_OK);
    return undefined;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A full disk is a passing fault, which the form reports.
    return code === "ENOSPC" ? undefined : code;
  }
}
