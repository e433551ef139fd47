import { subscribe } from "node:diagnostics_channel";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import { SOCKET_HEADER } from "../comments/visitor";
import { PRIVATE } from "./cache-control.mjs";

// What Next gives an app no say in. These hold under any Node server that runs the site: `next
// start`, the standalone output and the launcher.

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
}

/** Next sets a route's Cache-Control before it knows the status, and leaves it on a failure. */
function settleHeaders(response: ServerResponse): void {
  const writeHead = response.writeHead.bind(response) as (...given: unknown[]) => ServerResponse;
  response.writeHead = (status: number, ...rest: unknown[]) => {
    if (![200, 304].includes(status)) response.setHeader("Cache-Control", PRIVATE);
    // It repeats the query, which can be longer than a proxy's buffer for headers.
    response.removeHeader("x-middleware-rewrite");
    return writeHead(status, ...rest);
  };
}

/**
 * Next takes every request with an Upgrade header, as `curl --http2` sends, for a WebSocket, and
 * never answers. With no listener, Node treats it as the plain request that it also is.
 */
function ignoreUpgrades(server?: Server): void {
  server?.removeAllListeners("upgrade");
}

export function guardNodeServer(): void {
  // In development the listener serves hot reloading.
  const production = process.env.NODE_ENV === "production";
  subscribe("http.server.request.start", (message) => {
    const { request, response } = message as Exchange;
    request.headers[SOCKET_HEADER] = request.socket.remoteAddress ?? "";
    settleHeaders(response);
  });
  if (production) {
    subscribe("net.server.socket", (message) =>
      ignoreUpgrades((message as { socket: { server?: Server } }).socket.server),
    );
  }
}
