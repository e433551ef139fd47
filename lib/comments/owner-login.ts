import { createHash, createHmac, randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { promisify } from "node:util";
import type { Database } from "./database";
import { countUse, forgetExpiredCounts, MINUTE_MS } from "./limits";
import { readSecret, storeSecretOnce, visitorCode } from "./secrets";

export const SESSION_COOKIE = "owner";
export const SESSION_MINUTES = 12 * 60;

const PASSWORD_HASH = "password-hash";
const ATTEMPTS = { most: 5, minutes: 15 };
const ATTEMPTS_FROM_ALL = { name: "login", most: 100, minutes: 15 };

/** The owner's credentials: ADMIN_PASSWORD if it is set, and otherwise the stored hash. */
export interface Lock {
  db: Database;
  password?: string;
  now: Date;
}

async function stretch(password: string, salt: string): Promise<string> {
  const key = await promisify<string, string, number, Buffer>(scrypt)(password, salt, 32);
  return `${salt}:${key.toString("base64url")}`;
}

function sameText(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}

/** Makes the password on the first start. Later calls, from any instance, return nothing. */
export async function createPasswordOnce(db: Database): Promise<string | undefined> {
  if (await readSecret(db, PASSWORD_HASH)) return undefined;
  const password = randomBytes(18).toString("base64url");
  const hash = await stretch(password, randomBytes(16).toString("base64url"));
  return (await storeSecretOnce(db, PASSWORD_HASH, hash)) ? password : undefined;
}

async function isPassword({ db, password }: Lock, attempt: string): Promise<boolean> {
  if (password) return sameText(attempt, password);
  const hash = await readSecret(db, PASSWORD_HASH);
  return hash !== undefined && sameText(await stretch(attempt, hash.split(":")[0] ?? ""), hash);
}

/** The password is part of what is stored for a session, so changing it ends them all. */
async function hashToken({ db, password }: Lock, token: string): Promise<string> {
  return createHmac("sha256", token)
    .update(password ?? (await readSecret(db, PASSWORD_HASH)) ?? "")
    .digest("hex");
}

export type Login = { token: string } | { token?: undefined; refused: "wrong" | "limited" };

export async function logIn(lock: Lock, attempt: string, visitor: string): Promise<Login> {
  const { db, now } = lock;
  await forgetExpiredCounts(db, now);
  // Counted before the check, so that guesses sent all at once cannot outrun the limit.
  const own = { ...ATTEMPTS, name: `login:${await visitorCode(db, visitor)}` };
  if (!(await countUse(db, own, now)) || !(await countUse(db, ATTEMPTS_FROM_ALL, now)))
    return { refused: "limited" };
  if (!(await isPassword(lock, attempt))) return { refused: "wrong" };

  const token = randomBytes(32).toString("base64url");
  const expires_at = new Date(now.getTime() + SESSION_MINUTES * MINUTE_MS).toISOString();
  await db.deleteFrom("counters").where("name", "=", own.name).execute();
  await db.deleteFrom("sessions").where("expires_at", "<=", now.toISOString()).execute();
  await db
    .insertInto("sessions")
    .values({ token_hash: await hashToken(lock, token), expires_at })
    .execute();
  return { token };
}

export async function isLoggedIn(lock: Lock, token?: string): Promise<boolean> {
  if (!token) return false;
  const session = lock.db
    .selectFrom("sessions")
    .select("expires_at")
    .where("token_hash", "=", await hashToken(lock, token));
  return (
    (await session.where("expires_at", ">", lock.now.toISOString()).executeTakeFirst()) !==
    undefined
  );
}

export async function logOut(lock: Lock, token: string): Promise<void> {
  await lock.db
    .deleteFrom("sessions")
    .where("token_hash", "=", await hashToken(lock, token))
    .execute();
}
