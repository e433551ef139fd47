import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { LRUCache } from "lru-cache";
import { accepts } from "./accepts";

// Next's own cache is not used for scenarios: a miss costs it several times a plain render, and
// it keeps a record of every path that it has ever seen.

interface Kept {
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

const HEADER_BYTES = 1024;

/**
 * Holds a reply back until it is whole, and then hands over its body. Sent in one piece, it is
 * either delivered or can be retried by a proxy, even if this process is killed while rendering.
 */
function hold(response: ServerResponse, done: (body: Buffer) => void): void {
  const chunks: Uint8Array[] = [];
  const end = response.end.bind(response);
  const take = (chunk: unknown): boolean => {
    if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
    return true;
  };
  response.flushHeaders = () => {};
  response.write = take;
  response.end = (chunk?: unknown) => {
    take(chunk);
    const body = Buffer.concat(chunks);
    if (!response.destroyed) done(body);
    return end(body);
  };
}

/** The most recently used replies, as they went over the wire, up to a number of bytes. */
export class ResponseCache {
  private readonly kept: LRUCache<string, Kept>;

  constructor(mostBytes: number) {
    this.kept = new LRUCache({
      maxSize: mostBytes,
      sizeCalculation: ({ body }, key) => body.length + key.length + HEADER_BYTES,
    });
  }

  /** Answers from memory and returns true, or returns false and keeps the reply that follows. */
  serve(request: IncomingMessage, response: ServerResponse): boolean {
    // Next's router asks the same address for other things than HTML.
    if (request.method !== "GET" || request.headers.rsc) return false;
    const encoding = accepts(request, "gzip") ? "gzip" : "identity";
    const key = `${encoding} ${request.url}`;
    const hit = this.kept.get(key);
    if (hit) {
      response.writeHead(200, hit.headers).end(hit.body);
      return true;
    }
    // Everyone gets this reply, so nothing else that its first visitor sent may shape it. Without
    // a user agent, Next would stream the title and the canonical link into the body.
    request.headers = { host: "localhost", "user-agent": "cache", "accept-encoding": encoding };
    response.setHeader("X-Cache", "MISS");
    hold(response, (body) => {
      if (response.statusCode !== 200) return;
      const headers = { ...response.getHeaders(), "content-length": body.length, "x-cache": "HIT" };
      this.kept.set(key, { headers, body });
    });
    return false;
  }
}
