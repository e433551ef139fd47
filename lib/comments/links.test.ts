import { expect, it } from "vitest";
import { findLinks } from "./links";

const QUERY = "deposit=5000&apy=4&term=12";

it.each([
  [`See https://cd.example/results?${QUERY}.`, [`/results?${QUERY}&compounding=monthly`]],
  [`(/?${QUERY}&utm_source=x)`, [`/results?${QUERY}&compounding=monthly`]],
  ["https://cd.example/ladder?deposit=5&rungs=12:4,24:5", ["/ladder?deposit=5&rungs=12:4,24:5"]],
  [`https://cd.example.other.example/results?${QUERY}`, []],
  [`https://cd.example@other.example/results?${QUERY}`, []],
  [`//other.example/results?${QUERY}`, []],
  ["https://cd.example/admin and https://cd.example/results?deposit=x", []],
  ["javascript:alert(1) and/or http://[", []],
])("in %j links only to %j, and loses no text", (body, links) => {
  const pieces = findLinks(body, "https://cd.example");
  expect(pieces.flatMap(({ href }) => href ?? [])).toEqual(links);
  expect(pieces.map(({ text }) => text).join("")).toBe(body);
});
