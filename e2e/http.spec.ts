import { TEST_ORIGIN } from "../scripts/support/processes";
import { expect, FIVE_YEARS, test } from "./support/test";

const headersOf = async (request, path) => (await request.get(path)).headers();

test("the canonical link is in the head, on SITE_URL, whatever the request says", async ({
  request,
}) => {
  const response = await request.get(
    "/results?Term=1.5y&rate=4.50%25&deposit=$1,234&utm_source=x",
    {
      headers: { Host: "other.example", "X-Forwarded-Host": "other.example", "User-Agent": "" },
    },
  );
  const html = await response.text();
  expect(html.split("</head>")[0]).toContain(
    `<link rel="canonical" href="${TEST_ORIGIN}/results?deposit=1234&amp;rate=4.5&amp;term=18&amp;compounding=monthly"`,
  );
  expect(html).not.toMatch(/other\.example|noindex"\/>/);
});

test("the home page sends a scenario on to its results, and ignores other parameters", async ({
  request,
}) => {
  const get = (path) => request.get(path, { maxRedirects: 0 });
  expect((await get("/?deposit=10k&rate=4.5&term=5y")).headers().location).toBe(
    `/results?${FIVE_YEARS}`,
  );
  expect((await get("/?utm_source=x")).status()).toBe(200);
});

test("a scenario is rendered once for all its spellings, and a popular one at build time", async ({
  request,
}) => {
  const fresh = `/results?rate=3&term=7&deposit=${Date.now() % 1e9}`;
  expect((await headersOf(request, fresh))["x-cache"]).toBe("MISS");
  expect((await headersOf(request, `${fresh}.00&fbclid=1`))["x-cache"]).toBe("HIT");
  expect(await headersOf(request, `/results?${FIVE_YEARS}`)).toHaveProperty("x-nextjs-prerender");
});

test("a script comes as Brotli only to a client that takes it", async ({ request }) => {
  const [script] = /\/_next\/static\/[^"]+\.js/.exec(await (await request.get("/")).text());
  const get = (accepted) => request.get(script, { headers: { "Accept-Encoding": accepted } });
  const [brotli, gzip] = [await get("gzip, br"), await get("gzip, br;q=0")];
  expect([brotli, gzip].map((reply) => reply.headers()["content-encoding"])).toEqual([
    "br",
    "gzip",
  ]);
  expect(await brotli.text()).toBe(await gzip.text());
});

test("the API gives figures or every fault, to any origin", async ({ request }) => {
  const [good, bad] = [
    await request.get(`/api/v1/cd?${FIVE_YEARS}`),
    await request.get("/api/v1/cd?rate=450"),
  ];
  expect(await good.json()).toMatchObject({
    query: FIVE_YEARS,
    finalBalance: "12517.96",
    rate: "4.5",
  });
  expect(bad.status()).toBe(400);
  expect((await bad.json()).errors.map(({ field }) => field)).toEqual(["deposit", "rate", "term"]);
  for (const response of [good, bad])
    expect(response.headers()["access-control-allow-origin"]).toBe("*");
  expect(await (await request.get("/api/v1/openapi.json")).json()).toHaveProperty(
    "openapi",
    "3.1.0",
  );
});

test("an unknown path is a real 404", async ({ request }) => {
  for (const path of [
    "/nope",
    "/guides/nope",
    "/results/nope",
    "/a/b/c",
    "/api/v1/nope",
    "/comments?page=/x",
  ]) {
    expect((await request.get(path)).status(), path).toBe(404);
  }
});

test("a mangled address is never a server error", async ({ request }) => {
  for (const path of [
    "/%",
    "/guides/%E0%A4",
    "/guides/%00",
    "/results/%",
    "/results?deposit=%E0%A4%&rate=%00",
    "/?deposit=%0d%0aX:1",
    "/admin/%",
    "/api/v1/%",
    "/index",
    "/%69ndex",
    "/%72esults",
    "/guides%2Fcd-ladders",
    "/_global-error",
  ]) {
    expect((await request.get(path)).status(), path).toBeLessThan(500);
  }
  expect((await request.post("/nope", { form: { a: "1" } })).status()).toBe(405);
});

test("every page is guarded, sets no cookie, and only /embed may be framed", async ({
  request,
}) => {
  const paths = [
    "/",
    `/results?${FIVE_YEARS}`,
    "/goal",
    "/guides/cd-ladders",
    "/admin",
    "/nope",
    "/embed",
  ];
  // Twice, since the second reply comes from the cache.
  for (const path of [...paths, ...paths]) {
    const headers = await headersOf(request, path);
    expect(headers).toMatchObject({
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
    });
    expect(headers["content-security-policy"]).toContain("default-src 'self'");
    expect(headers["content-security-policy"]).toContain(
      `frame-ancestors ${path === "/embed" ? "*" : "'none'"}`,
    );
    expect(headers["x-frame-options"]).toBe(path === "/embed" ? undefined : "DENY");
    expect(headers["set-cookie"]).toBeUndefined();
  }
});

test("a CDN may keep figures, and never the admin pages or a post", async ({ request }) => {
  for (const path of ["/results", "/share-image", "/api/v1/cd", "/api/v1/cd.csv"]) {
    expect((await headersOf(request, `${path}?${FIVE_YEARS}`))["cache-control"], path).toMatch(
      /^public.*s-maxage/,
    );
  }
  for (const path of ["/admin", "/admin/export", "/api/health"]) {
    expect((await headersOf(request, path))["cache-control"], path).toContain("no-store");
  }
  expect((await request.post("/api/comments")).headers()["cache-control"]).toContain("no-store");
});
