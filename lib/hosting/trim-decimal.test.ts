import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import trimDecimal from "./trim-decimal.mjs";

it("drops trigonometry from decimal.js, and leaves its arithmetic whole", async () => {
  const source = readFileSync("node_modules/decimal.js/decimal.mjs", "utf8");
  const [whole, trimmed] = await Promise.all(
    [source, trimDecimal(source)].map(
      async (code) => (await import(`data:text/javascript,${encodeURIComponent(code)}`)).default,
    ),
  );
  const lost = Object.keys(whole.prototype).filter((name) => !(name in trimmed.prototype));
  expect(lost).toContain("sin");
  expect(
    lost.filter((name) => !/sin|cos|tan|cb|cube|Binary|Hex|Octal|Fraction/i.test(name)),
  ).toEqual([]);
  expect(new trimmed(2).pow("0.5").ln().exp().toFixed(12)).toBe("1.414213562373");
});
