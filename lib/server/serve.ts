import { once } from "node:events";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import next from "next";
import { SetupError, type Settings } from "../settings";
import { ResponseCache } from "./response-cache";
import { route } from "./routing";
import { staticFileHandler } from "./static-files";
import { VISITOR_HEADER, visitorOf } from "../comments/visitor";

const CACHE_BYTES = 32 * 1024 * 1024;

/** Far above the longest comment, so that one which is too long still gets its own message. */
const LARGEST_BODY = 512 * 1024;

/** Longer than a proxy keeps an idle connection, so that the proxy is the one to close it. */
const KEEP_ALIVE_MS = 65_000;

const STOP_WITHIN_MS = 10_000;

function refuseBody({ headers }: IncomingMessage, response: ServerResponse): boolean {
  const status = headers["transfer-encoding"]
    ? 411
    : Number(headers["content-length"]) > LARGEST_BODY
      ? 413
      : undefined;
  if (status) {
    response
      .writeHead(status, {
        "Content-Type": "text/plain",
        "Cache-Control": "no-store",
        Connection: "close",
      })
      .end("A request must state its length and be under 512 KB. Go back to find what you typed.");
  }
  return status !== undefined;
}

export async function serve(directory: string, settings: Settings, dev: boolean): Promise<Server> {
  const { PORT, HOST, TRUSTED_PROXIES } = settings;
  const app = next({ dir: directory, dev, port: PORT });
  await app.prepare();
  const render = app.getRequestHandler();
  const serveStatic = dev ? undefined : staticFileHandler(directory);
  const cache = new ResponseCache(CACHE_BYTES);

  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) => {
    if (refuseBody(request, response) || serveStatic?.(request, response)) return;
    const found = route(request.method ?? "", request.url ?? "/");
    if ("status" in found) {
      response.writeHead(found.status, found.headers).end();
      return;
    }
    request.url = found.url;
    if (found.keep && !dev && cache.serve(request, response)) return;
    if (found.cacheControl && !dev) response.setHeader("Cache-Control", found.cacheControl);
    request.headers[VISITOR_HEADER] = visitorOf(
      request.socket.remoteAddress ?? "",
      String(request.headers["x-forwarded-for"] ?? ""),
      TRUSTED_PROXIES,
    );
    render(request, response).catch((error: unknown) => {
      console.error(error);
      response.destroy();
    });
  });

  await once(server.listen(PORT, HOST), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(
      `Cannot listen on PORT ${PORT}${HOST ? ` at HOST ${HOST}` : ""} (${error.code}).`,
    );
  });
  return server;
}

/** Takes no new connection, and lets the requests under way finish. */
export async function stop(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), STOP_WITHIN_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}
