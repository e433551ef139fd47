import { expect, it } from "vitest";
import { withinLength } from "../seo/lengths";
import { mustParse } from "./links";
import { ENDPOINTS } from "./list";
import { scenarioTool } from "./scenario/tool";
import { descriptionOf, titleOf } from "./search-words";

const wordsOf = (tool, query) => {
  const result = tool.compute(mustParse(tool, query));
  return [titleOf(tool, result), descriptionOf(tool, result)];
};

it.each(ENDPOINTS)(
  "$name has a whole title and description that fit a search result",
  ({ tool }) => {
    const [title, description] = wordsOf(tool, tool.example);
    expect(title).toMatch(/^[^…]{20,60}$/);
    expect(description).toMatch(/^[^…]{30,160}$/);
    expect(description).not.toContain(title);
  },
);

it("gives a title the details that it has room for, and the description all", () => {
  expect(wordsOf(scenarioTool, "deposit=10000&rate=4.5&term=60&federal=22&inflation=3")).toEqual([
    "$10,000 CD at 4.5% for 5 years (3% inflation, 22% tax)",
    "$10,000 grows to $12,517.96 in 5 years. 3% inflation, 22% tax, compounded monthly.",
  ]);
});

it.each([
  ["It is $1.50 more. Then go.", "It is $1.50 more."],
  ["It is $1.50 more, and then some", "It is $1.50 more…"],
])("cuts %s at a sentence, or else a word", (text, cut) => {
  expect(withinLength(text, 20)).toBe(cut);
});
