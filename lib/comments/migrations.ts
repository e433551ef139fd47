import { DEFAULT_MIGRATION_TABLE, Migrator, type Kysely, type Migration } from "kysely";

export type DialectName = "sqlite" | "postgres";

/**
 * A released migration is never edited: add another, and the tests run it on the first schema.
 * It may only add, since instances of the release before go on using the database.
 */
function migrations(dialect: DialectName): Record<string, Migration> {
  return {
    // SQLite's steps are not one transaction here, so each may run again after a crash.
    "001-comments": {
      async up({ schema }) {
        await schema
          .createTable("comments")
          .ifNotExists()
          .addColumn("id", dialect === "sqlite" ? "integer" : "serial", (id) =>
            dialect === "sqlite" ? id.primaryKey().autoIncrement() : id.primaryKey(),
          )
          .addColumn("page", "text", (column) => column.notNull())
          .addColumn("parent_id", "integer", (column) =>
            column.references("comments.id").onDelete("cascade"),
          )
          .addColumn("name", "text", (column) => column.notNull())
          .addColumn("email", "text", (column) => column.notNull())
          .addColumn("body", "text", (column) => column.notNull())
          .addColumn("author", "text", (column) => column.notNull())
          .addColumn("status", "text", (column) => column.notNull())
          .addColumn("created_at", "text", (column) => column.notNull())
          .addColumn("fingerprint", "text", (column) => column.notNull().unique())
          .execute();
        await schema
          .createIndex("comments_by_page")
          .ifNotExists()
          .on("comments")
          .columns(["page", "status", "id"])
          .execute();
        await schema
          .createIndex("comments_by_parent")
          .ifNotExists()
          .on("comments")
          .column("parent_id")
          .execute();
        await schema
          .createTable("counters")
          .ifNotExists()
          .addColumn("name", "text", (column) => column.primaryKey())
          .addColumn("count", "integer", (column) => column.notNull())
          .addColumn("expires_at", "text", (column) => column.notNull())
          .execute();
        await schema
          .createTable("sessions")
          .ifNotExists()
          .addColumn("token_hash", "text", (column) => column.primaryKey())
          .addColumn("expires_at", "text", (column) => column.notNull())
          .execute();
        await schema
          .createTable("secrets")
          .ifNotExists()
          .addColumn("name", "text", (column) => column.primaryKey())
          .addColumn("value", "text", (column) => column.notNull())
          .execute();
      },
    },
  };
}

/** The migrations that have been run, by this release or any other. */
async function namesOnRecord<Tables>(db: Kysely<Tables>): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return [];
  const record = db as unknown as Kysely<{ [DEFAULT_MIGRATION_TABLE]: { name: string } }>;
  const rows = await record.selectFrom(DEFAULT_MIGRATION_TABLE).select("name").execute();
  return rows.map(({ name }) => name);
}

/** Leaves alone a database that is up to date, or that a newer release has taken further. */
export async function migrate<Tables>(db: Kysely<Tables>, dialect: DialectName): Promise<void> {
  const own = migrations(dialect);
  const done = await namesOnRecord(db);
  if (Object.keys(own).every((name) => done.includes(name))) return;
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => own },
  }).migrateToLatest();
  if (error) throw error;
}
