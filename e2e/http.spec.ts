import { TEST_ORIGIN } from "../scripts/support/processes";
import { expect, FIVE_YEARS, test } from "./support/test";

const headersOf = async (request, path) => (await request.get(path)).headers();

test("the canonical link is in the head, on SITE_URL, whatever the request says", async ({
  request,
}) => {
  const response = await request.get(
    "/results?Term=1.5y&rate=4.50%25&deposit=$1,234&utm_source=x",
    {
      headers: {
        Host: "other.example",
        "X-Forwarded-Host": "other.example",
        "Content-Security-Policy": "script-src 'nonce-planted'",
        "User-Agent": "",
      },
    },
  );
  const html = await response.text();
  expect(html.split("</head>")[0]).toContain(
    `<link rel="canonical" href="${TEST_ORIGIN}/results?deposit=1234&amp;rate=4.5&amp;term=18&amp;compounding=monthly"`,
  );
  expect(html).not.toMatch(/other\.example|planted|noindex"\/>/);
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

test("a popular scenario comes prebuilt in any spelling, and no other does", async ({
  request,
}) => {
  const spelled = "/results?Deposit=10k&amp;rate=4.50&term=5y";
  expect(await headersOf(request, spelled)).toHaveProperty("x-nextjs-prerender");
  expect(await (await request.get(spelled)).text()).toContain("grows to $12,517.96");
  expect(await headersOf(request, `${spelled}&Federal=22`)).not.toHaveProperty(
    "x-nextjs-prerender",
  );
});

test("a long link gets its page, under headers that fit a proxy's buffer", async ({ request }) => {
  const long = "9".repeat(4200);
  for (const [path, text] of [
    [`/?deposit=${long}`, "Deposit must be 200 characters or fewer"],
    [`/results?${FIVE_YEARS}&junk=${long}`, "grows to $12,517.96"],
    [`/%67oal?target=${long}`, "Target must be 200 characters or fewer"],
  ]) {
    const response = await request.get(path, { maxRedirects: 0 });
    expect(await response.text()).toContain(text);
    expect(JSON.stringify(response.headers()).length).toBeLessThan(2000);
  }
});

test("a body over 512 KB is refused with the cause", async ({ request }) => {
  for (const path of ["/api/comments", "/reply", "/admin/login"]) {
    const response = await request.post(path, { form: { comment: "x".repeat(530_000) } });
    expect([response.status(), await response.text()]).toEqual([
      413,
      expect.stringContaining("512 KB"),
    ]);
  }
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
    "/index",
    "/_global-error",
    "/%",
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
  for (const path of ["/nope", "/", "/goal", "/guides/cd-ladders", "/a/b/c", "/icon.svg"]) {
    expect((await request.post(path, { form: { a: "1" } })).status(), path).toBe(405);
    expect((await request.delete(path)).status(), path).toBeLessThan(500);
  }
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
      "referrer-policy": "strict-origin",
    });
    expect(headers["content-security-policy"]).toContain("default-src 'self'");
    expect(headers["content-security-policy"]).toContain(
      `frame-ancestors ${path === "/embed" ? "*" : "'none'"}`,
    );
    expect(headers["x-frame-options"]).toBe(path === "/embed" ? undefined : "DENY");
    expect(headers["set-cookie"]).toBeUndefined();
  }
});
