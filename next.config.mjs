import { existsSync } from "node:fs";
import { PHASE_PRODUCTION_BUILD } from "next/constants.js";
import { ARTICLES, FIGURES, forCdnsToo, PRIVATE } from "./lib/hosting/cache-control.mjs";

const development = process.env.NODE_ENV === "development";
const { SITE_URL, SITE_NAME, OWNER_NAME, OWNER_CONTACT } = process.env;

/**
 * Next starts each page with inline scripts. Only a nonce could allow those alone, and a nonce
 * would make every page dynamic.
 * @param {string} frameAncestors
 */
function contentSecurityPolicy(frameAncestors) {
  const directives = [
    "default-src 'self'",
    `script-src 'self' 'unsafe-inline'${development ? " 'unsafe-eval'" : ""}`,
    "script-src-attr 'none'",
    development ? "style-src 'self' 'unsafe-inline'" : "style-src 'self'",
    "style-src-attr 'unsafe-inline'",
    "object-src 'none'",
    "frame-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    `frame-ancestors ${frameAncestors}`,
  ];
  return directives.join("; ");
}

/**
 * @param {string} source
 * @param {Record<string, string>} headers
 */
function rule(source, headers) {
  return { source, headers: Object.entries(headers).map(([key, value]) => ({ key, value })) };
}

/** Later rules win. The routes that answer a query with data set their own. */
const CACHING = [
  rule("/:page((?!share-image$)[^/]+)", forCdnsToo(FIGURES)),
  rule("/results/:id", { "Cache-Control": FIGURES }),
  rule("/api/v1/openapi.json", { "Cache-Control": FIGURES }),
  rule("/", { "Cache-Control": ARTICLES }),
  rule("/guides/:slug", { "Cache-Control": ARTICLES }),
  rule("/(admin|reply|comments|api/health|api/comments)/:rest*", forCdnsToo(PRIVATE)),
  // Next's router asks a page's own address for other things than HTML, or is redirected.
  {
    ...rule("/:path*", forCdnsToo(PRIVATE)),
    has: [{ type: /** @type {const} */ ("header"), key: "rsc" }],
  },
];

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // With `agentUpgrade` below, keeps `next dev` from writing files into the checkout.
  agentRules: false,
  // So that a host need not repeat at the start what it told the build.
  env: { BUILT_WITH: JSON.stringify({ SITE_URL, SITE_NAME, OWNER_NAME, OWNER_CONTACT }) },
  // Read at run time, where tracing cannot see it.
  outputFileTracingIncludes: {
    "/*": ["content/**", "public/**", "app/fonts/*.woff"],
  },
  // The type checker runs in `npm test`, and need not slow each start.
  typescript: { ignoreBuildErrors: true },
  // Keeps titles and canonical links in the head for every client, not only for known bots.
  htmlLimitedBots: /.*/,
  // An article older than this is rendered again before it is sent, so new comments are not late.
  expireTime: 30,
  experimental: {
    agentUpgrade: false,
    // Nothing that a visitor asks for is written to disk.
    isrFlushToDisk: false,
    proxyClientMaxBodySize: "512kb",
    // Fewer and larger scripts compress better.
    turbopackChunking: { minChunkSize: 100_000, maxMergeChunkSize: 200_000, maxChunkSize: 600_000 },
  },
  images: { unoptimized: true },
  serverExternalPackages: ["libsql", "pg", "temml"],
  // SITE_BUILD_ID and SITE_BUILD_ROOT are set by lib/server/build.ts.
  generateBuildId: () => process.env.SITE_BUILD_ID ?? null,
  turbopack: { root: process.env.SITE_BUILD_ROOT },
  headers: async () => [
    rule("/:path*", {
      "Content-Security-Policy": contentSecurityPolicy("'none'"),
      "X-Content-Type-Options": "nosniff",
      // A reader's figures are in the address, and must not go out with each script, icon and link.
      // "no-referrer" would also blank the Origin of a form, by which posts are checked.
      "Referrer-Policy": "strict-origin",
      // Without it, Netlify's CDN gives everyone the reply to the first query.
      "Netlify-Vary": "query",
    }),
    rule("/:path((?!embed$).*)", { "X-Frame-Options": "DENY" }),
    rule("/embed", { "Content-Security-Policy": contentSecurityPolicy("*") }),
    rule("/api/v1/:path*", { "Access-Control-Allow-Origin": "*" }),
    rule("/admin/:path*", { "X-Robots-Tag": "noindex" }),
    ...(development ? [] : CACHING),
  ],
};

/** Next copies these into the standalone output, where the server reads them. */
async function warnOfSecrets() {
  for (const name of [".env", ".env.production"].filter((file) => existsSync(file)))
    console.warn(
      `.next/standalone will hold a copy of ${name}. Keep that folder private, or remove the copy and give the server its settings in the environment.`,
    );
}

/**
 * `next start` warns of a standalone output, though it serves that build too. The launcher needs none.
 * @param {string} phase
 * @returns {import("next").NextConfig}
 */
export default function configure(phase) {
  const standalone = phase === PHASE_PRODUCTION_BUILD && !process.env.SITE_BUILD_ROOT;
  return standalone
    ? { ...config, output: "standalone", compiler: { runAfterProductionCompile: warnOfSecrets } }
    : config;
}
