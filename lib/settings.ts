import { resolve } from "node:path";
import { z } from "zod";

function wholeNumber(least: number, most: number, fallback: number): z.ZodType<number> {
  const error = `must be a whole number from ${least} to ${most}`;
  return z
    .string()
    .regex(/^\d+$/, error)
    .transform(Number)
    .pipe(z.number().min(least, error).max(most, error))
    .default(fallback);
}

function isOrigin(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url !== undefined && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`;
}

const SCHEMA = z.object({
  PORT: wholeNumber(1, 65_535, 3000),
  HOST: z.string().optional(),
  SITE_URL: z
    .string()
    .refine(isOrigin, "must be an origin with no path, like https://example.com")
    .optional(),
  SITE_NAME: z.string().max(60, "must be 60 characters or fewer").default("CD Calculator"),
  OWNER_NAME: z.string().trim().max(100, "must be 100 characters or fewer").optional(),
  OWNER_CONTACT: z
    .string()
    .trim()
    .pipe(
      z.union(
        [z.email(), z.httpUrl()],
        "must be an email address, or a page’s address that starts with https://",
      ),
    )
    .optional(),
  DATA_DIR: z.string().default("data"),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgres:// or postgresql://")
    .optional(),
  ADMIN_PASSWORD: z.string().min(8, "must be at least 8 characters").optional(),
  TRUSTED_PROXIES: wholeNumber(0, 10, 0),
  VISITOR_HEADER: z
    .string()
    .regex(/^[\w-]+$/, "must be the name of a header")
    .optional(),
  COMMENTS_PER_VISITOR: wholeNumber(1, 1_000_000, 5),
  COMMENTS_PER_SITE: wholeNumber(1, 1_000_000, 200),
});

export type Settings = z.output<typeof SCHEMA> & { SITE_URL: string };

/** Of `OWNER_CONTACT`, which is otherwise a page. */
export function isEmail(contact: string): boolean {
  return !/^https?:/i.test(contact);
}

/** A fault that the person starting the site can mend. Its message is all they need to see. */
export class SetupError extends Error {}

/** An empty setting counts as absent. A message never repeats a value, which may be a secret. */
export function readSettings(environment: Record<string, string | undefined>): Settings {
  const given = Object.entries(environment).filter(([, value]) => value?.trim());
  const { data, error } = SCHEMA.safeParse(Object.fromEntries(given));
  if (!data)
    throw new SetupError(
      error.issues.map(({ path, message }) => `${path.join("")} ${message}.`).join("\n"),
    );
  return {
    ...data,
    SITE_URL: new URL(data.SITE_URL ?? `http://localhost:${data.PORT}`).origin,
    DATA_DIR: resolve(/* turbopackIgnore: true */ data.DATA_DIR),
  };
}

/** The settings that prebuilt pages hold. next.config.mjs keeps what the build was given for each. */
export const PREBUILT = ["SITE_URL", "SITE_NAME", "OWNER_NAME", "OWNER_CONTACT"] as const;

export function builtWith(): Partial<Record<(typeof PREBUILT)[number], string>> {
  return JSON.parse(process.env.BUILT_WITH ?? "{}");
}

let current: Settings | undefined;

export function settings(): Settings {
  const prebuilt = (): string[][] =>
    PREBUILT.map((name) => [name, process.env[name] || (builtWith()[name] ?? "")]);
  return (current ??= readSettings({ ...process.env, ...Object.fromEntries(prebuilt()) }));
}
