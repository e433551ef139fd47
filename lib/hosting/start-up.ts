import { setTimeout as sleep } from "node:timers/promises";
import { storageFault } from "../comments/storage";
import { database } from "../comments/database";
import { logFailure } from "../comments/log";
import { createPasswordOnce } from "../comments/owner-login";
import { builtWith, PREBUILT, settings, SetupError, type Settings } from "../settings";
import { guardNodeServer } from "./node-server";

const RETRY_DATABASE_MS = 5000;
const WAIT_FOR_FILE_MS = 500;

/** The site serves without its database, and keeps trying until it is there. */
async function prepareDatabase(given: Settings): Promise<void> {
  try {
    const db = await database();
    const password = given.ADMIN_PASSWORD ? undefined : await createPasswordOnce(db);
    if (password) console.log(`The password for /admin is shown only this once: ${password}`);
  } catch (error) {
    logFailure(`open the database in ${given.DATABASE_URL ? "DATABASE_URL" : "DATA_DIR"}`, error);
    setTimeout(() => void prepareDatabase(given), RETRY_DATABASE_MS).unref();
  }
}

function settingsOrExit(): Settings {
  try {
    return settings();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(error.message);
    return process.exit(1);
  }
}

function warnOfOtherBuild(given: Settings): void {
  const built = builtWith();
  for (const name of PREBUILT) {
    if (process.env[name] && process.env[name] !== built[name])
      console.warn(
        `The prebuilt pages were not made for ${name}=${given[name]}. Set it for the build too.`,
      );
  }
}

/** Runs once in each server process, before its first request, so it waits for nothing slow. */
export async function startUp(): Promise<void> {
  const given = settingsOrExit();
  guardNodeServer();
  warnOfOtherBuild(given);
  const fault = storageFault(given);
  if (fault)
    return console.warn(
      `Comments are off: DATA_DIR cannot be written to (${fault}), and DATABASE_URL is not set.`,
    );
  const prepared = prepareDatabase(given);
  // A file opens at once unless it is locked, and then its password is printed before "ready".
  if (!given.DATABASE_URL) await Promise.race([prepared, sleep(WAIT_FOR_FILE_MS)]);
}
