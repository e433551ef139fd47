import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, it } from "vitest";
import { ResponseCache } from "./response-cache";

// Room for two replies of 10,000 bytes, and not for three.
const cache = new ResponseCache(25_000);
const server = createServer((request, response) => {
  if (cache.serve(request, response)) return;
  response.statusCode = request.url === "/broken" ? 500 : 200;
  response.write(request.url + (request.headers["x-own"] ?? ""));
  response.end(".".repeat(10_000));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());

async function get(...paths) {
  const outcomes = [];
  for (const path of paths) {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
    expect(await response.text()).toBe(path + ".".repeat(10_000));
    outcomes.push(response.headers.get("x-cache"));
  }
  return outcomes.join(" ");
}

it("keeps replies up to its size, and drops the one unused longest", async () => {
  expect(await get("/a", "/b", "/a", "/c", "/a", "/b")).toBe("MISS MISS HIT MISS HIT MISS");
});

it("lets nothing that the first visitor sent shape a kept reply", async () => {
  await fetch(`http://127.0.0.1:${server.address().port}/d`, { headers: { "X-Own": "mine" } }).then(
    (reply) => reply.text(),
  );
  expect(await get("/d")).toBe("HIT");
});

it("never keeps a failure", async () => {
  expect(await get("/broken", "/broken")).toBe("MISS MISS");
});
