import { describe, expect, it } from "vitest";
import { toParams } from "../query/controls";
import { needIn } from "../query/reader";
import { writeQuery } from "../query/write-query";
import { brokeredTool } from "./brokered/tool";
import { parseLink, parsePage, startForm } from "./links";
import { ENDPOINTS } from "./list";

const TOOLS = Object.fromEntries(ENDPOINTS.map(({ tool }) => [tool.path, tool]));
const pageOf = (tool, query, today = "2026-12-18") =>
  parsePage(tool, new URLSearchParams(query), today);

describe.each([
  [
    "/statement",
    ["Starting balance", "Date of that balance", "APY", "Credit 1: Date", "Credit 1: Interest"],
  ],
  ["/maturing", ["Balance at maturity", "The renewal APY", "Term", "The other bank’s APY"]],
  ["/match", ["Deposit", "APY", "Term", "Interest the bank paid"]],
  ["/early-withdrawal", ["Balance", "Maturity date, or else the time left", "APY", "Penalty"]],
  [
    "/brokered",
    [
      "Face value",
      "Coupon",
      "How often it pays",
      "Maturity date",
      "Whether it is callable",
      "Settlement date",
      "Price",
    ],
  ],
])("%s, which is about the saver's own CD,", (path, needs) => {
  const tool = TOOLS[path];

  it("starts with no figure, and has needs but no fault", () => {
    const page = pageOf(tool, "utm_source=x");
    expect(page.errors.map(needIn)).toEqual(needs);
    // The one number is the usual day count, 1/365.
    const figures = Object.values(startForm(tool, page).controls).filter((text) => /\d/.test(text));
    expect(figures.filter((text) => text !== "365")).toEqual([]);
  });

  it("has an example that chooses no other kind of percent or quote than the empty form", () => {
    expect(Object.keys(pageOf(tool, "example").example).join()).not.toMatch(/Kind/);
  });

  it("shows its example when asked, and says that it is one", () => {
    expect(pageOf(tool, "example")).toMatchObject({ errors: [], example: expect.any(Object) });
  });

  it("reads a full link just as the API does", () => {
    const page = pageOf(tool, tool.example);
    expect([page.query, page.example]).toEqual([parseLink(tool, tool.example).query, undefined]);
  });
});

it.each(["/results", "/ladder", "/goal"])("%s starts on an example that is all in view", (path) => {
  const tool = TOOLS[path];
  const page = pageOf(tool, "");
  const folded = tool.groups.flatMap(({ items }) => items);
  const inView = tool.fields.filter((item) => !folded.includes(item));
  const shown = toParams(inView, startForm(tool, page).controls);
  expect(parseLink(tool, writeQuery(shown))).toMatchObject({ errors: [], query: page.query });
});

it("the brokered example settles on the weekday after any today", () => {
  expect(pageOf(brokeredTool, "example", "2040-06-01").input).toMatchObject({
    settles: "2040-06-04",
    matures: "2045-04-04",
  });
});
