import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type CompiledQuery,
  type Dialect,
  type QueryResult,
} from "kysely";
import Sqlite from "libsql";
import { driverFor, PATIENCE_MS, type Engine, type Transaction } from "./driver";

// SQLite's own wait for a lock would block the process, so it is off, and the waiting is done here.
// Locks are taken only through `exec`: a prepared statement that meets one stays in progress in
// libsql 0.5 until it is garbage collected, and every commit fails until then.

/** FULL: a comment is on the disk before its reader is told so. secure_delete: erased means overwritten. */
const PRAGMAS =
  "PRAGMA busy_timeout = 0; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON";

const BEGIN = { read: "BEGIN; SELECT count(*) FROM sqlite_master", write: "BEGIN IMMEDIATE" };
const RETRY_MS = 10;
const BUSY = "SQLITE_BUSY";

async function whenFree<Value>(attempt: () => Value): Promise<Value> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(RETRY_MS)) {
    try {
      return attempt();
    } catch (error) {
      if (Object(error).code !== BUSY || Date.now() > deadline) throw error;
    }
  }
}

function execute<Row>(file: Sqlite.Database, { sql, parameters }: CompiledQuery): QueryResult<Row> {
  const statement = file.prepare(sql);
  return statement.reader
    ? { rows: statement.all(parameters) as Row[] }
    : { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
}

/** One connection, which one transaction holds at a time. */
class SqliteFile implements Engine {
  private file?: Sqlite.Database;

  constructor(private readonly folder: string) {}

  async begin(access: keyof typeof BEGIN): Promise<Transaction> {
    const file = await whenFree(() => this.lock(access));
    let failed = false;
    const rollBack = async (): Promise<void> => this.unlock(file, failed);
    return {
      async run(query) {
        try {
          return execute(file, query);
        } catch (error) {
          failed = true;
          throw error;
        }
      },
      commit: () =>
        whenFree(() => void file.exec("COMMIT")).catch((error: unknown) => {
          this.unlock(file, true);
          throw error;
        }),
      rollBack,
    };
  }

  async close(): Promise<void> {
    this.file?.close();
    this.file = undefined;
  }

  private open(): Sqlite.Database {
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const file = new Sqlite(join(this.folder, "comments.db"));
    try {
      file.exec(PRAGMAS);
      return file;
    } catch (error) {
      file.close();
      throw error;
    }
  }

  private lock(access: keyof typeof BEGIN): Sqlite.Database {
    const file = (this.file ??= this.open());
    if (file.inTransaction) throw Object.assign(new Error("The file is in use"), { code: BUSY });
    try {
      file.exec(BEGIN[access]);
      return file;
    } catch (error) {
      this.unlock(file, Object(error).code !== BUSY);
      throw error;
    }
  }

  /** A connection on which something failed is not trusted again. */
  private unlock(file: Sqlite.Database, failed: boolean): void {
    try {
      if (file.inTransaction) file.exec("ROLLBACK");
      if (!failed) return;
    } catch {
      // Closing the connection rolls back too.
    }
    file.close();
    if (this.file === file) this.file = undefined;
  }
}

export function sqliteDialect(folder: string): Dialect {
  return {
    createDriver: () => driverFor(new SqliteFile(folder)),
    createAdapter: () => new SqliteAdapter(),
    createIntrospector: (db) => new SqliteIntrospector(db),
    createQueryCompiler: () => new SqliteQueryCompiler(),
  };
}
