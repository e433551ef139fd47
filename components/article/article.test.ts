import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { afterEach, expect, it, vi } from "vitest";

afterEach(() => vi.unstubAllEnvs());

async function pageWith(settings, front) {
  vi.resetModules();
  for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
  const { compileDocument } = await import("./document");
  const { Article } = await import("./article");
  const source = `---\ntitle: Draft\ndescription: ${"Long enough. ".repeat(5)}\n${front}\n---\n\n<Owner />\n\n<Contact lead="Write to" />`;
  return renderToStaticMarkup(
    createElement(Article, { document: await compileDocument("guides/draft", source) }),
  );
}

it("names nobody who was not given, in the page or its markup", async () => {
  const html = await pageWith({ OWNER_NAME: "", OWNER_CONTACT: "" }, "updated: 2026-12-18");
  expect(html).toMatch(/<header>.*Updated <time[^>]*>December 18, 2026.*<\/header>/);
  expect(html).not.toMatch(
    /By |run by|Write to|author|Person|legalName|contactPoint|datePublished/,
  );
});

it("names the author and the owner who were, in both", async () => {
  const html = await pageWith(
    { OWNER_NAME: "The <Owner>", OWNER_CONTACT: "owner@cd.example" },
    "author: The Author\npublished: 2026-12-01",
  );
  for (const part of [
    "By The Author. Published",
    '"author":{"@type":"Person","name":"The Author"},"datePublished":"2026-12-01"',
    "is run by The &lt;Owner&gt;.",
    'Write to <a href="mailto:owner@cd.example">',
    '"email":"owner@cd.example"',
  ])
    expect(html).toContain(part);
});
