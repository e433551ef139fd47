import { expect, it } from "vitest";
import { createPasswordOnce, isLoggedIn, logIn, logOut } from "./owner-login";
import { minutesLater, NOON, onEachDatabase } from "./testing/databases";

const password = "a long password";

onEachDatabase((open) => {
  it("lets nobody in before there is a password", async () => {
    expect(await logIn({ db: await open(), now: NOON }, "", "a")).toEqual({ refused: "wrong" });
  });

  it("makes one password, though two instances start together, and stores only its hash", async () => {
    const db = await open();
    const made = (await Promise.all([createPasswordOnce(db), createPasswordOnce(db)])).filter(
      Boolean,
    );
    expect(made).toHaveLength(1);
    expect(await logIn({ db, now: NOON }, made[0], "a")).toHaveProperty("token");
    expect(JSON.stringify(await db.selectFrom("secrets").selectAll().execute())).not.toContain(
      made[0],
    );
  });

  it("ends a session after twelve hours, a change of password, or logging out", async () => {
    const lock = { db: await open(), password, now: NOON };
    const { token } = await logIn(lock, password, "a");
    expect(await isLoggedIn(lock, token)).toBe(true);
    expect(await isLoggedIn(lock, "guess")).toBe(false);
    expect(await isLoggedIn({ ...lock, now: minutesLater(720) }, token)).toBe(false);
    expect(await isLoggedIn({ ...lock, password: "another one" }, token)).toBe(false);
    await logOut(lock, token);
    expect(await isLoggedIn(lock, token)).toBe(false);
  });

  it("checks five guesses in fifteen minutes, however fast they come", async () => {
    const lock = { db: await open(), password, now: NOON };
    const guesses = await Promise.all(Array.from({ length: 20 }, () => logIn(lock, "no", "a")));
    expect(guesses.filter(({ refused }) => refused === "wrong")).toHaveLength(5);
    expect(await logIn(lock, password, "a")).toEqual({ refused: "limited" });
    expect(await logIn(lock, password, "b")).toHaveProperty("token");
    expect(await logIn({ ...lock, now: minutesLater(15) }, password, "a")).toHaveProperty("token");
  });
});
