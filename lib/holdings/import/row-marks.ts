import type { RowMarks } from "./sheet";
import { attribute, cellStylesIn, tagsIn, xmlOf, type Parts } from "./workbook-xml";

// A workbook says things of a row outside its cells: by striking it out, hiding it, or a comment.

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function unescaped(xml: string): string {
  return xml.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

/** What follows each opening tag of a name, up to the next. */
function elementsIn(xml: string, name: string): string[] {
  return xml.split(new RegExp(`<${name}(?=[\\s/>])`)).slice(1);
}

/** The part that another refers to. All that matter here are under xl/. */
function linked(files: Parts, from: string, isIt: (tag: string) => boolean): string {
  const links = xmlOf(files, from.replace(/[^/]+$/, "_rels/$&.rels"));
  const target = attribute(tagsIn(links, "Relationship").find(isIt) ?? "", "Target") ?? "";
  return `xl/${target.replace(/^(\/?xl\/|\.\.\/)/, "")}`;
}

/** For each cell style, whether its font is struck through. */
function strikesIn(styles: string): boolean[] {
  const fonts = elementsIn(styles.split(/<\/?fonts/)[1] ?? "", "font");
  return cellStylesIn(styles).map((tag) =>
    /<strike(?! val="(0|false)")/.test(fonts[Number(attribute(tag, "fontId"))] ?? ""),
  );
}

function marksIn(files: Parts, path: string, strikes: readonly boolean[]): Map<number, RowMarks> {
  const marks = new Map<number, RowMarks>();
  for (const row of elementsIn(xmlOf(files, path), "row")) {
    const tag = row.slice(0, row.indexOf(">"));
    const isStruck = tagsIn(row, "c").some((cell) => strikes[Number(attribute(cell, "s"))]);
    const isHidden = /^(1|true)$/.test(attribute(tag, "hidden") ?? "");
    if (isStruck || isHidden)
      marks.set(Number(attribute(tag, "r")), { setAside: isStruck ? "struck out" : "hidden" });
  }
  const comments = linked(files, path, (tag) => /\/comments"/.test(tag));
  for (const part of elementsIn(xmlOf(files, comments), "comment")) {
    const row = Number(attribute(part, "ref")?.replace(/\D/g, ""));
    const words = elementsIn(part, "t").map((text) => /^[^>]*>([^<]*)/.exec(text)?.[1]);
    const comment = [marks.get(row)?.comment, unescaped(words.join(""))].join(" ").trim();
    marks.set(row, { ...marks.get(row), comment });
  }
  return marks;
}

/** By the sheet's name, and then the row's number. */
export function rowMarksIn(files: Parts): Map<string, Map<number, RowMarks>> {
  const book = "xl/workbook.xml";
  const strikes = strikesIn(xmlOf(files, "xl/styles.xml"));
  const paths = tagsIn(xmlOf(files, book), "sheet").map((sheet) => ({
    name: unescaped(attribute(sheet, "name") ?? ""),
    path: linked(files, book, (tag) => attribute(tag, "Id") === attribute(sheet, "r:id")),
  }));
  return new Map(paths.map(({ name, path }) => [name, marksIn(files, path, strikes)]));
}
