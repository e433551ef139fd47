import { expect, it } from "vitest";
import { visitorOf } from "./visitor";

it.each([
  ["ignores the header when no proxy is trusted", "198.51.100.7", 0, "192.0.2.1"],
  ["takes what one trusted proxy saw", "203.0.113.9, 198.51.100.7", 1, "198.51.100.7"],
  ["looks past two", "203.0.113.9, 198.51.100.7, 192.0.2.2", 2, "198.51.100.7"],
  ["falls back when the header is too short", "", 1, "192.0.2.1"],
  ["falls back when it is not an address", "unknown", 1, "192.0.2.1"],
  ["drops a port", "198.51.100.7:4711", 1, "198.51.100.7"],
  ["counts a whole IPv6 network as one", "[2001:DB8::1:2:3:4]:4711", 1, "2001:db8:0:0"],
])("%s", (_, forwardedFor, proxies, visitor) => {
  expect(visitorOf("::ffff:192.0.2.1", forwardedFor, proxies)).toBe(visitor);
});
