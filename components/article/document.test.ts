import { prerender } from "react-dom/static";
import { describe, expect, it } from "vitest";
import { allIds, sourceOf } from "@/lib/content/files";
import { ENDPOINTS } from "@/lib/tools/list";
import { compileDocument } from "./document";

async function render(id, source) {
  let failure;
  const { body } = await compileDocument(id, source);
  const { prelude } = await prerender(body, { onError: (error) => void (failure = error) });
  if (failure) throw failure;
  return new Response(prelude).text();
}

const FRONT = `title: Draft
description: A description that is long enough to pass the check on its length.
examples:
  five: /results?deposit=10000&rate=4.5&term=60
  daily: /results?deposit=10000&rate=4.5&term=60&compounding=daily`;
const draft = (body, front = FRONT) => render("guides/draft", `---\n${front}\n---\n\n${body}`);

it.each(allIds())("content/%s.mdx renders", async (id) => {
  expect(await render(id, sourceOf(id))).toContain("<h2");
});

it.each([
  ['<Figure of="five.finalBalance" />', "$12,517.96"],
  ['<Figure of="five.apy" />', "4.59%"],
  ['<Figure of="five.years.0.interest" />', "$459.40"],
  ['<Figure of="five.interest" versus="daily.interest" />', "$5.09"],
  ['<Example name="five">it</Example>', "term=60&amp;compounding=monthly"],
  ['<Calculator deposit="25000" rate="5" term="18" compounding="daily" />', "$26,946.97"],
  ['<Math tex="r/n" />', "<mi>r</mi>"],
  ["[a rule](https://law.example/1)", 'rel="noreferrer"'],
  ["## A heading", '<h2 id="a-heading"><a href="#a-heading">'],
])("%s gives %s", async (body, html) => {
  expect(await draft(body)).toContain(html);
});

it.each(ENDPOINTS)("an article can hold $name", async ({ tool }) => {
  expect(await draft(`<Tool link="${tool.path}?${tool.example}" />`)).toContain('class="headline');
});

it.each(allIds())("content/%s.mdx links each rule that it cites", (id) => {
  const unlinked = sourceOf(id).replace(/\[[^\]]*\]\(https:[^)]*\)/g, "");
  expect(unlinked.match(/\d+ (CFR|USC) \d+|Publication \d+/g)).toBeNull();
});

describe("a mistake names its file and its cause", () => {
  it.each([
    ["a missing description", "Text", "title: Draft", /description/],
    ["an unknown key", "Text", `${FRONT}\nreviewer: Nobody`, /reviewer/],
    ["a bad example", "Text", FRONT.replace("term=60", "term=0"), /Term must be/],
    ["an unknown component", "<Chart />", FRONT, /no component <Chart>/],
    ["a tool that is not there", '<Tool link="/abacus" />', FRONT, /not a tool/],
    ["a tool's wrong value", '<Tool link="/ladder?rungs=x" />', FRONT, /Rung 1/],
    ["an unknown prop", '<Calculator amount="5" />', FRONT, /amount/],
    ["a wrong value", '<Calculator rate="450" />', FRONT, /must be 0% to 50%/],
    ["a prop in braces", "<Calculator deposit={5} />", FRONT, /plain strings/],
    ["a figure that is not there", '<Figure of="five.profit" />', FRONT, /not a figure/],
    ["broken mathematics", '<Formula tex="\\frac{" />', FRONT, /Unexpected|Expected/],
  ])("for %s", async (_, body, front, cause) => {
    const failure = draft(body, front);
    await expect(failure).rejects.toThrow(/^content\/guides\/draft\.mdx: /);
    await expect(failure).rejects.toThrow(cause);
  });
});
