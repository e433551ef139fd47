export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs")
    await (await import("@/lib/hosting/start-up")).startUp();
}
