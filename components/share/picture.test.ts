import { renderToStaticMarkup } from "react-dom/server";
import { expect, it } from "vitest";
import { ENDPOINTS } from "@/lib/tools/list";
import { mustParse } from "@/lib/tools/links";
import { drawable } from "./card";
import { pictureFor } from "./picture";

async function wordsIn(query) {
  const picture = await pictureFor(new URLSearchParams(query));
  return Array.isArray(picture)
    ? picture
    : renderToStaticMarkup(picture()).replace(/<[^>]*>/g, "|");
}

it.each(ENDPOINTS)("$name draws its own headline", async ({ tool }) => {
  const { figure } = tool.headline(tool.compute(mustParse(tool, tool.example)));
  expect(await wordsIn(`page=${tool.path}&${tool.example}`)).toContain(`|${figure}|`);
});

it.each([
  ["page=/guides/cd-ladders", "How a CD ladder works"],
  ["page=/ladder", "CD ladder calculator"],
  ["page=/guides", "Guides to certificates of deposit"],
  ["", "$12,517.96"],
])("%s draws %s", async (query, words) => {
  expect(await wordsIn(query)).toContain(words);
});

it("draws no name that a visitor typed", async () => {
  const words = await wordsIn(
    "page=/compare&deposit=1000&NAME1=Rude&quote1=5&term1=12&name2=Ruder&quote2=3&term2=12",
  );
  expect(words).toContain("The 12-month CD at 5%");
  expect(words).not.toContain("Rude");
});

it("refuses a page that is not there, and a faulty link", async () => {
  expect(await wordsIn("page=/../README")).toMatchObject([{ field: "page" }]);
  expect(await wordsIn("page=/goal&target=x")).toContainEqual(
    expect.objectContaining({ field: "target" }),
  );
});

it("keeps to the letters of its font", () => {
  expect(drawable("Łódź’s 4½% −$5 🏦")).toBe("ódz’s 4½% −$5 ");
});
