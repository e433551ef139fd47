import { ENDPOINTS } from "../tools/list";
import { POPULAR_QUERIES, prebuiltId } from "../seo/popular";
import { scenarioTool } from "../tools/scenario/tool";
import { parseLink, type Tool } from "../tools/tool";

/** A request that the server answers itself. */
export interface Direct {
  status: number;
  headers: Record<string, string>;
}

/** A request that goes on to Next. */
export interface Rendered {
  url: string;
  cacheControl?: string;
  /** The reply depends on `url` alone, and may be kept in memory. */
  keep?: boolean;
}

/** Figures change only with a release. Browsers ask again sooner than a CDN, which can be purged. */
const FIGURES = "public, max-age=300, s-maxage=3600";
/** With the 45 seconds of `expireTime`, this keeps a new comment under a minute behind a CDN. */
const ARTICLES = "public, max-age=0, s-maxage=10";
const PRIVATE = "private, no-store";

const NEVER_SHARED = /^\/(admin|reply|comments|api\/health)(\/|$)/;
const TAKES_OTHER_METHODS = /^\/(reply$|admin\/|api\/|_next\/|__nextjs)/;
/** Next would let a CDN keep these for a year, past the release that they belong to. */
const PREBUILT = /^\/([a-z\d-]+|results\/.*|api\/v1\/openapi\.json)$/;
const NOT_FOUND: Rendered = { url: "/not/a/page" };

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

/**
 * The path without needless escapes (RFC 3986, section 6.2.2.2). Nothing for one that Next would
 * answer with a server error: one that cannot be decoded, or a name that it uses for itself.
 */
function plainPath(path: string): string | undefined {
  try {
    if (["/index", "/_global-error"].includes(decodeURIComponent(path))) return undefined;
  } catch {
    return undefined;
  }
  return path.replace(
    /%[2-7][\da-f]/gi,
    (escape) => decodeURIComponent(escape).match(/[\w~-]/)?.[0] ?? escape,
  );
}

function redirect(Location: string): Direct {
  return { status: 307, headers: { Location } };
}

/** Every spelling of a scenario is brought to one address. */
function routeTool(tool: Tool<unknown, unknown>, path: string, search: string): Direct | Rendered {
  const { input, query, bare, fromForm } = parseLink(tool, search);
  if (bare) return { url: path, cacheControl: FIGURES, keep: true };
  if (input === undefined) return { url: `${path}?${search}` };
  if (fromForm && PAGES.has(path)) return redirect(`${path}?${query}`);
  const prebuilt = path === scenarioTool.path && POPULAR.has(query);
  return {
    url: prebuilt ? `${path}/${prebuiltId(query)}` : `${path}?${query}`,
    cacheControl: FIGURES,
    keep: true,
  };
}

/** Decides how a request is answered, and who may keep the answer. */
export function route(method: string, target: string): Direct | Rendered {
  const [, sentPath = "", search = ""] = /^([^?]*)\??(.*)$/s.exec(target) ?? [];
  const path = plainPath(sentPath);
  const reads = method === "GET" || method === "HEAD";
  if (!reads && !TAKES_OTHER_METHODS.test(path ?? "")) {
    return { status: 405, headers: { Allow: "GET, HEAD", "Cache-Control": PRIVATE } };
  }
  if (path === undefined) return NOT_FOUND;
  const url = search ? `${path}?${search}` : path;
  if (!reads || NEVER_SHARED.test(path)) return { url, cacheControl: PRIVATE };

  if (path === "/" && search) {
    const link = parseLink(scenarioTool, search);
    if (!link.bare) return redirect(`/results?${link.input ? link.query : search}`);
  }
  if (path === "/" || path.startsWith("/guides/")) return { url, cacheControl: ARTICLES };

  const tool = PAGES.get(path) ?? FILES.get(path);
  if (tool) return routeTool(tool, path, search);
  return { url, cacheControl: PREBUILT.test(path) ? FIGURES : undefined };
}
