import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from "kysely";

// Every statement runs inside a transaction. One that is given up on can then never take effect
// later, since nothing is left to commit it.

/** How long one step may wait for the database. */
export const PATIENCE_MS = 5000;

export interface Transaction {
  run: <Row>(query: CompiledQuery) => Promise<QueryResult<Row>>;
  /** Ends the transaction, even if it throws. */
  commit: () => Promise<void>;
  /** Never throws. */
  rollBack: () => Promise<void>;
}

export interface Engine {
  begin: (access: "read" | "write") => Promise<Transaction>;
  close: () => Promise<void>;
}

/** A commit was sent and got no answer, so it may or may not have happened. */
export class Unconfirmed extends Error {
  override name = "Unconfirmed";
}

/** By name, since each of Next's bundles has its own copy of the class. */
export function isUnconfirmed(error: unknown): boolean {
  return error instanceof Error && error.name === "Unconfirmed";
}

class Connection implements DatabaseConnection {
  transaction?: Transaction;

  constructor(private readonly engine: Engine) {}

  async executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    if (this.transaction) return this.transaction.run(query);
    const own = await this.engine.begin(query.query.kind === "SelectQueryNode" ? "read" : "write");
    const result = await own.run<Row>(query).catch(async (error: unknown) => {
      await own.rollBack();
      throw error;
    });
    await own.commit();
    return result;
  }

  async end(how: "commit" | "rollBack"): Promise<void> {
    const { transaction } = this;
    this.transaction = undefined;
    await transaction?.[how]();
  }

  streamQuery(): never {
    throw new Error("Queries cannot be streamed");
  }
}

export function driverFor(engine: Engine): Driver {
  return {
    init: async () => {},
    acquireConnection: async () => new Connection(engine),
    async beginTransaction(connection: Connection) {
      connection.transaction = await engine.begin("write");
    },
    commitTransaction: (connection: Connection) => connection.end("commit"),
    rollbackTransaction: (connection: Connection) => connection.end("rollBack"),
    releaseConnection: async () => {},
    destroy: () => engine.close(),
  };
}
