import { PostgresAdapter, PostgresIntrospector, PostgresQueryCompiler, type Dialect } from "kysely";
import pg from "pg";
import { logFailure } from "../log";
import { driverFor, PATIENCE_MS, Unconfirmed, type Transaction } from "./driver";

/**
 * The server gives up before this side does, and frees the locks of a client that has gone silent.
 * Set for each transaction, since a pooler such as PgBouncer refuses them on a connection.
 */
const BEGIN = `BEGIN;
  SET LOCAL statement_timeout = ${PATIENCE_MS - 1000};
  SET LOCAL idle_in_transaction_session_timeout = ${2 * PATIENCE_MS}`;

async function begin(pool: pg.Pool): Promise<Transaction> {
  const client = await pool.connect();
  let dropped = false;
  // pg's `query_timeout` only stops waiting, and would hand a dead connection back to the pool.
  const send = (sql: string, values?: unknown[]): Promise<pg.QueryResult> =>
    client.query(sql, values).catch((error: unknown) => {
      if (!dropped) client.release(true);
      dropped = true;
      throw error;
    });
  const end = (sql: string): Promise<void> => send(sql).then(() => client.release());

  await send(BEGIN);
  return {
    async run({ sql, parameters }) {
      const { rows, rowCount } = await send(sql, [...parameters]);
      return { rows, numAffectedRows: BigInt(rowCount ?? 0) };
    },
    commit: () =>
      end("COMMIT").catch((cause: unknown) => {
        const refused = cause instanceof pg.DatabaseError && cause.severity === "ERROR";
        throw refused ? cause : new Unconfirmed("The commit got no answer", { cause });
      }),
    rollBack: async () => (dropped ? undefined : end("ROLLBACK").catch(() => {})),
  };
}

export function postgresDialect(connectionString: string): Dialect {
  const pool = new pg.Pool({
    connectionString,
    connectionTimeoutMillis: PATIENCE_MS,
    query_timeout: PATIENCE_MS,
  });
  // Unheard, the error of a lost connection would end the process.
  pool.on("error", (error) => logFailure("keep a database connection", error));
  pool.on("connect", (client) => client.on("error", () => {}));
  return {
    createDriver: () => driverFor({ begin: () => begin(pool), close: () => pool.end() }),
    createAdapter: () => new PostgresAdapter(),
    createIntrospector: (db) => new PostgresIntrospector(db),
    createQueryCompiler: () => new PostgresQueryCompiler(),
  };
}
