#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL set to a throwaway PostgreSQL on loopback.
set -euo pipefail

PATH="$PATH:$(compgen -G '/usr/lib/postgresql/*/bin' | sort -V | tail -n 1 || true)"
command -v initdb >/dev/null || { echo "This needs PostgreSQL's initdb and pg_ctl on PATH." >&2; exit 1; }

folder=$(mktemp -d /tmp/cd-calculator-postgres.XXXXXX)
port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')

# PostgreSQL refuses to run as root.
as_owner() (
  cd "$folder"
  if [ "$(id -u)" = 0 ]; then runuser -u postgres -- env PATH="$PATH" "$@"; else "$@"; fi
)
[ "$(id -u)" != 0 ] || chown postgres "$folder"
trap 'as_owner pg_ctl -D data -m immediate stop >/dev/null || true; rm -rf "$folder"' EXIT

as_owner initdb -D data -U test -A trust -E UTF8 --no-locale >/dev/null
as_owner pg_ctl -D data -l log -w -o "-h 127.0.0.1 -p $port -k $folder" start >/dev/null

TEST_DATABASE_URL="postgres://test@127.0.0.1:$port/postgres" "$@"
