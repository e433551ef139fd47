const development = process.env.NODE_ENV === "development";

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
    "font-src 'self' data:",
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

/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  // The type checker runs in `npm test`, and need not slow each start.
  typescript: { ignoreBuildErrors: true },
  // Keeps titles and canonical links in the head for every client, not only for known bots.
  htmlLimitedBots: /.*/,
  // An article older than this is rendered again before it is sent, so new comments are not late.
  expireTime: 45,
  experimental: {
    // Nothing that a visitor asks for is written to disk.
    isrFlushToDisk: false,
    // Fewer and larger scripts compress better.
    turbopackChunking: { minChunkSize: 100_000, maxMergeChunkSize: 200_000, maxChunkSize: 600_000 },
  },
  images: { unoptimized: true },
  serverExternalPackages: ["libsql", "pg", "temml"],
  // SITE_BUILD_ID and SITE_BUILD_ROOT are set by lib/server/build.ts.
  generateBuildId: () => process.env.SITE_BUILD_ID ?? null,
  turbopack: {
    root: process.env.SITE_BUILD_ROOT,
    rules: { "fonts.css": { loaders: [`${import.meta.dirname}/app/fonts/inline-loader.mjs`] } },
  },
  headers: async () => [
    rule("/:path*", {
      "Content-Security-Policy": contentSecurityPolicy("'none'"),
      "X-Content-Type-Options": "nosniff",
      // A reader's figures are in the address, which other sites must not be told.
      "Referrer-Policy": "same-origin",
    }),
    rule("/:path((?!embed$).*)", { "X-Frame-Options": "DENY" }),
    rule("/embed", { "Content-Security-Policy": contentSecurityPolicy("*") }),
    rule("/api/v1/:path*", { "Access-Control-Allow-Origin": "*" }),
    rule("/admin/:path*", { "X-Robots-Tag": "noindex" }),
  ],
};

export default config;
