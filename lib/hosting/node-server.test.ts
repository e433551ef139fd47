import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, expect, it } from "vitest";
import { guardNodeServer } from "./node-server";

guardNodeServer();

// As Next does: the header first, and the status once the page has rendered or failed.
const server = createServer((request, response) => {
  response.setHeader("Cache-Control", "public, s-maxage=60");
  response.statusCode = Number(request.url.slice(1));
  response.end();
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close());

it.each([
  [200, "public, s-maxage=60"],
  [304, "public, s-maxage=60"],
  [307, "private, no-store"],
  [400, "private, no-store"],
  [500, "private, no-store"],
])("sends a %i as %s", async (status, expected) => {
  const reply = await fetch(`http://127.0.0.1:${server.address().port}/${status}`, {
    redirect: "manual",
  });
  expect(reply.headers.get("cache-control")).toBe(expected);
});
