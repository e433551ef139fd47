import { Migrator, type Kysely, type Migration } from "kysely";

export type DialectName = "sqlite" | "postgres";

/** A released migration is never edited: add another, and the tests run it on the first schema. */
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

export async function migrate<Tables>(db: Kysely<Tables>, dialect: DialectName): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrations(dialect) },
  }).migrateToLatest();
  if (error) throw error;
}
