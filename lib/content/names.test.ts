import { expect, it } from "vitest";
import { checkNames, nameFaults } from "./names";

it.each([
  ["guides/My guide.mdx", "cannot be an address"],
  ["guides/what?.mdx", "cannot be an address"],
  ["guides/café.mdx", "cannot be an address"],
  ["guides/plain.md", "end it in .mdx"],
  ["guides/tax/deep.mdx", "has no address"],
  ["stray.mdx", "has no address"],
  ["pages/ladder.mdx", "hidden by the built-in /ladder"],
  ["tools/abacus.mdx", "there is none at /abacus"],
])("names content/%s, which %s", (file, cause) => {
  const [fault] = nameFaults([file], ["ladder"]);
  expect(fault).toContain(`content/${file} `);
  expect(fault).toContain(cause);
});

it("passes what has an address, and what is no text", () => {
  const files = [
    "home.mdx",
    "guides",
    "guides/ladder.mdx",
    "guides/IRA_2027.mdx",
    "tools/ladder.mdx",
    "pages/.DS_Store",
  ];
  expect(nameFaults(files, ["ladder"])).toEqual([]);
  expect(checkNames).not.toThrow();
});
