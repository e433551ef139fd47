/** Runs one named step of a check, and says that it held. */
export async function step<Value>(
  claim: string,
  check: () => Promise<Value> | Value,
): Promise<Value> {
  const value = await check();
  console.log(`ok: ${claim}`);
  return value;
}

/** Exits when the check ends, which also ends every server that it started. */
export function runCheck(check: () => Promise<void>): void {
  check().then(
    () => process.exit(0),
    (error: unknown) => {
      console.error(error);
      process.exit(1);
    },
  );
}

export async function textAt(url: string): Promise<string> {
  return (await fetch(url)).text();
}
