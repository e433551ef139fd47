import { LAUNCHER } from "../scripts/support/processes";
import { expect, FIVE_YEARS, test } from "./support/test";

test("scenarios, articles and JSON are kept compressed, and revalidate", async ({ request }) => {
  for (const page of [
    `/results?${FIVE_YEARS}`,
    `/api/v1/cd?${FIVE_YEARS}`,
    "/guides/cd-ladders?",
  ]) {
    const path = `${page}&unused=${Date.now()}`;
    const [first, second] = [await request.get(path), await request.get(path)];
    expect([first, second].map((reply) => reply.headers()["x-cache"])).toEqual(["MISS", "HIT"]);
    expect(second.headers()["content-encoding"]).toBe("br");
    const again = await request.get(path, { headers: { "If-None-Match": first.headers().etag } });
    expect([again.status(), await again.text()]).toEqual([304, ""]);
  }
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

test("SIGTERM ends it with status 0", async ({ ownSite }) => {
  expect(await (await ownSite.start()).stop("SIGTERM")).toBe(0);
});

test("a DATA_DIR that is no folder stops the start", async ({ ownSite }) => {
  await expect(ownSite.start({ DATA_DIR: LAUNCHER[1] })).rejects.toThrow(
    /DATA_DIR must be a folder/,
  );
});
