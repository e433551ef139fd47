import { randomBytes } from "node:crypto";
import pg from "pg";

export async function runOnPostgres(url: string | undefined, statements: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statements).finally(() => client.end());
}

/** A new, empty database on the server in TEST_DATABASE_URL. */
export async function scratchDatabase(): Promise<{ url: string; drop: () => Promise<void> }> {
  const server = process.env.TEST_DATABASE_URL;
  if (!server) throw new Error("TEST_DATABASE_URL is not set. See scripts/with-postgres.sh.");
  const name = `cd_test_${randomBytes(6).toString("hex")}`;
  await runOnPostgres(server, `CREATE DATABASE ${name}`);
  return {
    url: Object.assign(new URL(server), { pathname: name }).href,
    drop: () => runOnPostgres(server, `DROP DATABASE ${name} WITH (FORCE)`),
  };
}
