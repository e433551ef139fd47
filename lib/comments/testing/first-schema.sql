-- A database as the first release left it. Never edit this: every later migration must open it.
-- {id} is each database's own kind of key. The owner's password was lVDWYWjgkSFi-SnT9qIVNc3l.
CREATE TABLE kysely_migration (name varchar(255) not null primary key, "timestamp" varchar(255) not null);
CREATE TABLE kysely_migration_lock (id varchar(255) not null primary key, is_locked integer default 0 not null);
CREATE TABLE comments (id {id}, page text not null, parent_id integer references comments (id) on delete cascade, name text not null, email text not null, body text not null, author text not null, status text not null, created_at text not null, fingerprint text not null unique);
CREATE INDEX comments_by_page on comments (page, status, id);
CREATE INDEX comments_by_parent on comments (parent_id);
CREATE TABLE counters (name text primary key, count integer not null, expires_at text not null);
CREATE TABLE sessions (token_hash text primary key, expires_at text not null);
CREATE TABLE secrets (name text primary key, value text not null);

INSERT INTO kysely_migration VALUES ('001-comments', '2026-12-18T12:00:00.000Z');
INSERT INTO kysely_migration_lock VALUES ('migration_lock', 0);
INSERT INTO secrets VALUES ('password-hash', 'jS0sEvvhti2Gnnib3SQJ7w:N1FRTBgrTl_qqE4ktxWQ0w6OPqO5Pv3iJB4KlW43KD4');
INSERT INTO comments (page, parent_id, name, email, body, author, status, created_at, fingerprint) VALUES
  ('/', NULL, 'Reader', 'reader@example.com', 'First line
second line 🏦', 'reader', 'approved', '2026-12-18T12:00:00.000Z', 'a678df1d45197a68427cda5d26037a0ef0453829c3b7d5c9ad5fc05502ba8649'),
  ('/', 1, 'CD Calculator', '', 'Thank you.', 'owner', 'approved', '2026-12-18T12:00:00.000Z', '3042514517cb2bf5f4481e5972d77fe2d8374daf9462e84883c58ad9049baba3'),
  ('/guides/cd-ladders', NULL, 'Reader', 'reader@example.com', 'Still waiting', 'reader', 'pending', '2026-12-18T12:00:00.000Z', 'f605b835312837bc2400dda59a8afec3ec6d3edd970f9ce9dca286296671b544');
