import { strFromU8 } from "fflate";
import { attribute } from "./cell-formats";
import type { RowMarks } from "./sheet";

// A workbook says things of a row outside its cells: by striking it out, hiding it, or a comment.

type Files = Record<string, Uint8Array>;

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function textOf(files: Files, path: string): string {
  return strFromU8(files[path] ?? new Uint8Array());
}

function unescaped(xml: string): string {
  return xml.replace(/&(\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

function tagsIn(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<${name}\\s[^<>]*>`, "g")) ?? [];
}

/** What follows each opening tag of a name, up to the next. */
function partsIn(xml: string, name: string): string[] {
  return xml.split(new RegExp(`<${name}(?=[\\s/>])`)).slice(1);
}

/** The part that another refers to. All that matter here are under xl/. */
function linked(files: Files, from: string, isIt: (tag: string) => boolean): string {
  const links = textOf(files, from.replace(/[^/]+$/, "_rels/$&.rels"));
  const target = attribute(tagsIn(links, "Relationship").find(isIt) ?? "", "Target") ?? "";
  return `xl/${target.replace(/^(\/?xl\/|\.\.\/)/, "")}`;
}

/** For each cell style, whether its font is struck through. */
function strikesIn(styles: string): boolean[] {
  const fonts = partsIn(styles.split(/<\/?fonts/)[1] ?? "", "font");
  return tagsIn(styles.split(/<\/?cellXfs/)[1] ?? "", "xf").map((tag) =>
    /<strike(?! val="(0|false)")/.test(fonts[Number(attribute(tag, "fontId"))] ?? ""),
  );
}

function marksIn(files: Files, path: string, strikes: readonly boolean[]): Map<number, RowMarks> {
  const marks = new Map<number, RowMarks>();
  for (const row of partsIn(textOf(files, path), "row")) {
    const tag = row.slice(0, row.indexOf(">"));
    const isStruck = tagsIn(row, "c").some((cell) => strikes[Number(attribute(cell, "s"))]);
    const isHidden = /^(1|true)$/.test(attribute(tag, "hidden") ?? "");
    if (isStruck || isHidden)
      marks.set(Number(attribute(tag, "r")), { setAside: isStruck ? "struck out" : "hidden" });
  }
  const comments = linked(files, path, (tag) => /\/comments"/.test(tag));
  for (const part of partsIn(textOf(files, comments), "comment")) {
    const row = Number(attribute(part, "ref")?.replace(/\D/g, ""));
    const words = partsIn(part, "t").map((text) => /^[^>]*>([^<]*)/.exec(text)?.[1]);
    const comment = [marks.get(row)?.comment, unescaped(words.join(""))].join(" ").trim();
    marks.set(row, { ...marks.get(row), comment });
  }
  return marks;
}

/** By the sheet's name, and then the row's number. */
export function rowMarksIn(files: Files): Map<string, Map<number, RowMarks>> {
  const book = "xl/workbook.xml";
  const strikes = strikesIn(textOf(files, "xl/styles.xml"));
  const paths = tagsIn(textOf(files, book), "sheet").map((sheet) => ({
    name: unescaped(attribute(sheet, "name") ?? ""),
    path: linked(files, book, (tag) => attribute(tag, "Id") === attribute(sheet, "r:id")),
  }));
  return new Map(paths.map(({ name, path }) => [name, marksIn(files, path, strikes)]));
}
