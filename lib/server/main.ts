import { accessSync, constants, existsSync, mkdirSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { closeDatabase, database } from "../comments/database";
import { logFailure } from "../comments/log";
import { createPasswordOnce } from "../comments/owner-login";
import { readSettings, SetupError, type Settings } from "../settings";
import { ensureBuild, type Places } from "./build";
import { serve, stop } from "./serve";

const USAGE = "Usage: cd-calculator [start | build]. Settings come from the environment or .env.";
const RETRY_DATABASE_MS = 5000;

function checkDataDir({ DATABASE_URL, DATA_DIR }: Settings): void {
  if (DATABASE_URL) return;
  try {
    mkdirSync(DATA_DIR, { recursive: true, mode: 0o700 });
    accessSync(DATA_DIR, constants.W_OK);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A full disk is a fault to serve through, not a wrong setting.
    if (code !== "ENOSPC")
      throw new SetupError(
        `DATA_DIR must be a folder that can be written to: ${DATA_DIR} (${code}).`,
      );
  }
}

/** The site serves without its database, and keeps trying until it is there. */
async function prepareDatabase(settings: Settings): Promise<void> {
  try {
    const db = await database();
    const password = settings.ADMIN_PASSWORD ? undefined : await createPasswordOnce(db);
    if (password) console.log(`The password for /admin is shown only this once: ${password}`);
  } catch (error) {
    logFailure(
      `open the database in ${settings.DATABASE_URL ? "DATABASE_URL" : "DATA_DIR"}`,
      error,
    );
    setTimeout(() => void prepareDatabase(settings), RETRY_DATABASE_MS).unref();
  }
}

async function run(command: string, places: Places): Promise<void> {
  if (["help", "--help", "-h"].includes(command)) return console.log(USAGE);
  if (!["start", "build", "dev"].includes(command)) throw new SetupError(USAGE);
  if (existsSync(".env")) process.loadEnvFile();
  const settings = readSettings(process.env);
  const dev = command === "dev";
  // Passed on in full, since the pages run from another folder.
  Object.assign(process.env, { SITE_URL: settings.SITE_URL, DATA_DIR: settings.DATA_DIR });
  if (command !== "build") checkDataDir(settings);
  const directory = dev ? places.source : await ensureBuild(places, settings);
  if (command === "build") return;

  // On a machine with memory to spare, V8 lets garbage grow to four times the live heap.
  setFlagsFromString("--heap-growing-percent=40");
  process.chdir(directory);
  await prepareDatabase(settings);
  const server = await serve(directory, settings, dev);
  console.log(`${settings.SITE_NAME} is ready on port ${settings.PORT}, as ${settings.SITE_URL}`);
  let stopping: Promise<void> | undefined;
  for (const signal of ["SIGTERM", "SIGINT"]) {
    process.on(signal, () => {
      stopping ??= stop(server)
        .then(closeDatabase)
        .finally(() => process.exit(0));
    });
  }
}

export async function main(command: string, places: Places): Promise<void> {
  await run(command, places).catch((error: unknown) => {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  });
}
