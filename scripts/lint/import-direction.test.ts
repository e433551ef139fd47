import { ESLint } from "eslint";
import { expect, it } from "vitest";

const eslint = new ESLint();

it.each([
  ["lib/tools/goal/tool.ts", "../../cd/planning/goal", false],
  ["components/ui/bars.tsx", "@/lib/format", false],
  ["lib/query/link.ts", "../tools/tool", true],
  ["lib/cd/calculate.ts", "./planning/goal", true],
  ["lib/tools/tool.ts", "@/components/ui/bars", true],
  ["app/robots.ts", "@/lib/server/serve", true],
  ["lib/server/serve.ts", "../tools/list", true],
])("%s importing %s is refused: %s", async (filePath, source, refused) => {
  const [{ messages }] = await eslint.lintText(`export * from "${source}";`, { filePath });
  expect(messages.some(({ ruleId }) => ruleId === "house/import-direction")).toBe(refused);
});
