import { strFromU8, strToU8 } from "fflate";
import { Decimal, toPercent } from "../../cd/decimal";
import { dateText, SERIAL } from "./cells";
import { attribute, cellStylesIn, tagsIn, xmlOf, type Parts } from "./workbook-xml";

// The reader of workbooks gives values without their formats, so those that matter are applied first.

/** The built-in formats that matter here (ECMA-376, part 1, 18.8.30). */
const BUILT_IN = { "9": "0%", "10": "0.00%", "17": "mmm-yy" };

/** For each cell style, the code of its format, without the quoted and escaped text that is only a label. */
function formatsIn(styles: string): string[] {
  const codes = new Map<string | undefined, string | undefined>(Object.entries(BUILT_IN));
  for (const tag of tagsIn(styles, "numFmt"))
    codes.set(attribute(tag, "numFmtId"), attribute(tag, "formatCode"));
  return cellStylesIn(styles).map((tag) =>
    (codes.get(attribute(tag, "numFmtId")) ?? "").replace(/&quot;.*?&quot;|\\.|\[[^\]]*\]/g, ""),
  );
}

/** A number's text, where its format changes what it means. */
function shownBy(format: string, value: string): string | undefined {
  if (format.includes("%"))
    return `${toPercent(new Decimal(value).toSignificantDigits(15)).toFixed()}%`;
  // A month that is typed alone is kept as its first day.
  const isMonth = /m.*y|y.*m/i.test(format) && !/d/i.test(format) && SERIAL.test(value);
  return isMonth ? /^(.*)-01$/.exec(dateText(value, false))?.[1] : undefined;
}

const NUMBER_CELL =
  /<c(\s[^<>]*[^<>/])>(?:<f[^<>]*(?:\/>|>[^<]*<\/f>))?<v>(-?\d+(?:\.\d+)?(?:e[-+]?\d\d?)?)<\/v><\/c>/gi;
const EMPTY = /<c\s[^<>]*\/>/g;
const EMPTY_ROW = /<row\s[^<>]*(?:\/>|>\s*<\/row>)/g;

/** Writes each percent and bare month as its cell shows it, and drops cells and rows that have only a format. */
export function asShown(files: Parts): Parts {
  const formats = formatsIn(xmlOf(files, "xl/styles.xml"));
  const shown = (cell: string, tag: string, value: string): string => {
    const isNumber = (attribute(tag, "t") ?? "n") === "n";
    const text = isNumber && shownBy(formats[Number(attribute(tag, "s"))] ?? "", value);
    return text
      ? `<c${tag.replace(/\st="n"/, "")} t="inlineStr"><is><t>${text}</t></is></c>`
      : cell;
  };
  return Object.fromEntries(
    Object.entries(files).map(([name, xml]) => [
      name,
      /worksheets\/[^/]+$/.test(name)
        ? strToU8(
            strFromU8(xml).replace(EMPTY, "").replace(EMPTY_ROW, "").replace(NUMBER_CELL, shown),
          )
        : xml,
    ]),
  );
}
