import { ENDPOINTS } from "../api/endpoints";
import { POPULAR_QUERIES, prebuiltId } from "../seo/popular";
import { scenarioTool } from "../tools/scenario";
import { parseLink, type Tool } from "../tools/tool";

export type Route =
  | { redirect: string }
  | {
      redirect?: undefined;
      /** What Next is asked for. */
      url: string;
      cacheControl?: string;
      /** The reply depends on `url` alone, and may be kept in memory. */
      keep?: boolean;
    };

/** Figures change only with a release. Browsers ask again sooner than a CDN, which can be purged. */
const FIGURES = "public, max-age=300, s-maxage=3600";

/** With the 45 seconds of `expireTime`, this keeps a new comment under a minute behind a CDN. */
const ARTICLES = "public, max-age=0, s-maxage=10";

const PRIVATE = "private, no-store";

const POPULAR = new Set(POPULAR_QUERIES);

const PAGES = new Map<string, Tool<unknown, unknown>>([
  ...ENDPOINTS.map(({ tool }) => [tool.path, tool] as const),
  ["/embed", scenarioTool],
]);

const FILES = new Map<string, Tool<unknown, unknown>>([
  ...ENDPOINTS.map(({ apiPath, tool }) => [apiPath, tool] as const),
  ...["/api/v1/cd.csv", "/api/v1/cd.ics", "/share-image"].map(
    (path) => [path, scenarioTool] as const,
  ),
]);

/** Decides how a request is answered. Every spelling of a scenario is brought to one address. */
export function route(method: string, url: string): Route {
  const [, path = "", search = ""] = /^([^?]*)\??(.*)$/s.exec(url) ?? [];
  if ((method !== "GET" && method !== "HEAD") || /^\/(admin|api\/health)(\/|$)/.test(path))
    return { url, cacheControl: PRIVATE };

  if (path === "/") {
    const link = search ? parseLink(scenarioTool, search) : undefined;
    if (link && !link.bare) return { redirect: `/results?${link.input ? link.query : search}` };
  }
  if (path === "/" || path.startsWith("/guides/")) return { url, cacheControl: ARTICLES };

  const tool = PAGES.get(path) ?? FILES.get(path);
  // Next would let a CDN keep a prebuilt page for a year, past the scripts that it names.
  if (!tool)
    return /^\/[a-z-]+$/.test(path) && !/^\/(reply|comments)$/.test(path)
      ? { url, cacheControl: FIGURES }
      : { url };

  const { input, query, bare, fromForm } = parseLink(tool, search);
  if (bare) return { url: path, cacheControl: FIGURES, keep: true };
  if (input === undefined) return { url };
  if (fromForm && PAGES.has(path)) return { redirect: `${path}?${query}` };
  const prebuilt = path === scenarioTool.path && POPULAR.has(query);
  return {
    url: prebuilt ? `${path}/${prebuiltId(query)}` : `${path}?${query}`,
    cacheControl: FIGURES,
    keep: true,
  };
}
