import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

// A document's id is its place under content/ without the extension: "guides/cd-ladders".

export type Folder = "guides" | "pages" | "tools";

export const HOME = "home";

export function namesIn(folder: Folder): string[] {
  return readdirSync(join(process.cwd(), "content", folder))
    .filter((name) => name.endsWith(".mdx"))
    .map((name) => name.slice(0, -".mdx".length));
}

export function idsIn(folder: Folder): string[] {
  return namesIn(folder).map((name) => `${folder}/${name}`);
}

export function allIds(): string[] {
  return [HOME, ...idsIn("tools"), ...idsIn("guides"), ...idsIn("pages")];
}

export function sourceOf(id: string): string {
  return readFileSync(join(process.cwd(), "content", `${id}.mdx`), "utf8");
}

/** Where a document is read on the site. */
export function pathOf(id: string): string {
  return id === HOME ? "/" : `/${id.replace(/^(pages|tools)\//, "")}`;
}

/** The id of the article at a path, if it is one that takes comments. */
export function commentableId(path: string): string | undefined {
  return [HOME, ...idsIn("guides")].find((id) => pathOf(id) === path);
}
