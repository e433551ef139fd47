import { existsSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { storageFault } from "../comments/storage";
import { readSettings, SetupError, type Settings } from "../settings";
import { ensureBuild, runNext, type Places } from "./build";
import { serve, stop } from "./serve";

const USAGE = "Usage: cd-calculator [start | build]. Settings come from the environment or .env.";

/** On a read-only disk the site serves without comments. Any other fault is a wrong setting. */
function checkDataDir(settings: Settings): void {
  const fault = storageFault(settings);
  if (fault && fault !== "EROFS")
    throw new SetupError(
      `DATA_DIR must be a folder that can be written to: ${settings.DATA_DIR} (${fault}).`,
    );
}

async function start(directory: string, settings: Settings): Promise<void> {
  // On a machine with memory to spare, V8 lets garbage grow to four times the live heap.
  setFlagsFromString("--heap-growing-percent=40");
  process.chdir(directory);
  const server = await serve(directory, settings);
  console.log(`${settings.SITE_NAME} is ready on port ${settings.PORT}, as ${settings.SITE_URL}`);
  let stopping: Promise<void> | undefined;
  for (const signal of ["SIGTERM", "SIGINT"])
    process.on(signal, () => (stopping ??= stop(server).finally(() => process.exit(0))));
}

async function run(command: string, places: Places): Promise<void> {
  if (["help", "--help", "-h"].includes(command)) return console.log(USAGE);
  if (!["start", "build", "dev"].includes(command)) throw new SetupError(USAGE);
  if (existsSync(".env")) process.loadEnvFile();
  const settings = readSettings(process.env);
  // Passed on in full, since the pages run from another folder.
  Object.assign(process.env, { SITE_URL: settings.SITE_URL, DATA_DIR: settings.DATA_DIR });
  if (command === "build") return void (await ensureBuild(places, settings, places.checkout));
  checkDataDir(settings);
  if (command === "start") return start(await ensureBuild(places, settings), settings);
  await runNext(places.source, "dev", ...(settings.HOST ? ["--hostname", settings.HOST] : []));
}

export async function main(command: string, places: Places): Promise<void> {
  await run(command, places).catch((error: unknown) => {
    console.error(error instanceof SetupError ? error.message : error);
    process.exit(1);
  });
}
