import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Kysely, PostgresDialect, SqliteDialect, type Dialect, type Generated } from "kysely";
import Sqlite from "libsql";
import pg from "pg";
import { settings, type Settings } from "../settings";
import { migrate } from "./migrations";

/** Times are ISO text in UTC, which sorts the same way in both databases. */
export interface Tables {
  comments: {
    id: Generated<number>;
    page: string;
    parent_id: number | null;
    name: string;
    email: string;
    body: string;
    author: "reader" | "owner";
    status: "pending" | "approved";
    created_at: string;
    fingerprint: string;
  };
  counters: { name: string; count: number; expires_at: string };
  sessions: { token_hash: string; expires_at: string };
  secrets: { name: string; value: string };
}

export type Database = Kysely<Tables>;

const PATIENCE_MS = 5000;
const READER_PATIENCE_MS = 1000;

/** A database's own message can quote the row that failed, so only its code is logged. */
export function logFailure(doing: string, error: unknown): void {
  const { code, name } = Object(error) as { code?: string; name?: string };
  console.error(`Could not ${doing} (${code || name}).`);
}

function postgres(connectionString: string): Dialect {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
  });
  // Unheard, the error of a lost connection would end the process.
  pool.on("error", (error) => logFailure("keep a database connection", error));
  pool.on("connect", (client) => client.on("error", () => {}));
  return new PostgresDialect({ pool });
}

function sqlite(folder: string): Dialect {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = new Sqlite(join(folder, "comments.db"));
  try {
    // FULL: a comment is on the disk before its reader is told so. secure_delete: erased means overwritten.
    file.exec(
      `PRAGMA busy_timeout = 1000; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON`,
    );
  } catch (error) {
    file.close();
    throw error;
  }
  return new SqliteDialect({ database: file });
}

/** Opens the database and brings its schema up to date. */
export async function openDatabase({
  DATABASE_URL,
  DATA_DIR,
}: Pick<Settings, "DATABASE_URL" | "DATA_DIR">): Promise<Database> {
  const db = new Kysely<Tables>({
    dialect: DATABASE_URL ? postgres(DATABASE_URL) : sqlite(DATA_DIR),
  });
  try {
    await migrate(db, DATABASE_URL ? "postgres" : "sqlite");
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

/** On the global object, since the server and each of Next's bundles have their own copy of this file. */
const shared = globalThis as { commentsDatabase?: Promise<Database> };

export function database(): Promise<Database> {
  return (shared.commentsDatabase ??= openDatabase(settings()).catch((error: unknown) => {
    shared.commentsDatabase = undefined;
    throw error;
  }));
}

export async function closeDatabase(): Promise<void> {
  await (await shared.commentsDatabase)?.destroy();
}

/** For what a reader is waiting on: gives up quickly, and returns nothing if the database fails. */
export async function readBriefly<Value>(
  doing: string,
  read: (db: Database) => Promise<Value>,
): Promise<Value | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject({ code: "ETIMEDOUT" }), READER_PATIENCE_MS);
  });
  return Promise.race([database().then(read), late])
    .catch((error: unknown) => void logFailure(doing, error))
    .finally(() => clearTimeout(timer));
}
