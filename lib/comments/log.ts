/** A database's own message can quote the row that failed, so only its code is logged. */
export function logFailure(doing: string, error: unknown): void {
  const { code, name } = Object(error) as { code?: string; name?: string };
  console.error(`Could not ${doing} (${code || name}).`);
}
