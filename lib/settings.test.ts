import { resolve } from "node:path";
import { expect, it } from "vitest";
import { readSettings } from "./settings";

it("needs no setting, and has no default password", () => {
  const settings = readSettings({ PORT: "4000", ADMIN_PASSWORD: "" });
  expect(settings).toMatchObject({ SITE_URL: "http://localhost:4000", DATA_DIR: resolve("data") });
  expect(settings.ADMIN_PASSWORD).toBeUndefined();
});

it("takes an origin with a closing slash", () => {
  expect(readSettings({ SITE_URL: "https://CD.example/" }).SITE_URL).toBe("https://cd.example");
});

it.each([
  ["PORT", "70000"],
  ["SITE_URL", "cd.example"],
  ["SITE_URL", "https://cd.example/calculator"],
  ["DATABASE_URL", "mysql://user:secret@db/comments"],
  ["OWNER_CONTACT", "javascript:alert(1)"],
  ["OWNER_CONTACT", "call me"],
  ["ADMIN_PASSWORD", "short"],
  ["TRUSTED_PROXIES", "true"],
  ["COMMENTS_PER_SITE", "-5"],
])("names %s when it is %s, without repeating the value", (name, value) => {
  expect(() => readSettings({ [name]: value })).toThrow(
    expect.objectContaining({ message: expect.not.stringContaining(value) }),
  );
  expect(() => readSettings({ [name]: value })).toThrow(new RegExp(`^${name} must`));
});
