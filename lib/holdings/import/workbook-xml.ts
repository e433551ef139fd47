import { strFromU8 } from "fflate";

/** A workbook's parts, by their paths. */
export type Parts = Record<string, Uint8Array>;

export function xmlOf(parts: Parts, path: string): string {
  return strFromU8(parts[path] ?? new Uint8Array());
}

export function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];
}

export function tagsIn(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<${name}\\s[^<>]*>`, "g")) ?? [];
}

/** In the order by which cells number them. */
export function cellStylesIn(styles: string): string[] {
  return tagsIn(styles.split(/<\/?cellXfs/)[1] ?? "", "xf");
}
