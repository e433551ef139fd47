import { readdirSync } from "node:fs";
import { join } from "node:path";
import { HOME } from "./files";

const SLUG = /^[a-z\d][\w.~-]*\.mdx$/i;

function faultOf(file: string, routes: readonly string[]): string | undefined {
  const [, folder, name = ""] = /^(guides|pages|tools)\/([^/]+)$/.exec(file) ?? [];
  if (!folder)
    return file === `${HOME}.mdx`
      ? undefined
      : "has no address. Put it straight into content/guides or content/pages";
  if (!SLUG.test(name))
    return "cannot be an address. Name it with letters, digits and hyphens, and end it in .mdx";
  const slug = name.slice(0, -".mdx".length);
  if (folder === "pages" && routes.includes(slug.toLowerCase()))
    return `is hidden by the built-in /${slug.toLowerCase()}. Give it another name`;
  return folder === "tools" && !routes.includes(slug)
    ? `is the text of a tool, and there is none at /${slug}`
    : undefined;
}

/** `files` are the paths under content/, and `routes` the names that the app itself answers to. */
export function nameFaults(files: readonly string[], routes: readonly string[]): string[] {
  return files
    .filter((file) => /(^|\/)[^./][^/]*\.mdx?$/i.test(file))
    .flatMap((file) => {
      const fault = faultOf(file, routes);
      return fault ? `content/${file} ${fault}.` : [];
    });
}

/** For the build, where the sources are at hand. */
export function checkNames(): void {
  const list = (folder: string, recursive = false): string[] =>
    readdirSync(join(/* turbopackIgnore: true */ process.cwd(), folder), {
      recursive,
      encoding: "utf8",
    });
  const folders = ["app", "app/(site)"].flatMap((folder) => list(folder));
  const routes = [
    ...folders.filter((name) => !["fonts", "styles"].includes(name)),
    ...list("public"),
    "index",
    "404",
    "500",
    "robots.txt",
    "sitemap.xml",
  ];
  const faults = nameFaults(
    list("content", true).map((file) => file.replaceAll("\\", "/")),
    routes,
  );
  if (faults.length > 0) throw new Error(faults.join("\n"));
}
