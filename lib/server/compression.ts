import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import Negotiator from "negotiator";

const CODINGS = ["br", "gzip", "identity"];
const TEXT = /^text\/|json|javascript|xml/;
const QUICK = { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } };

export function codingFor(request: IncomingMessage): string {
  const accepted = new Negotiator(request).encodings(CODINGS);
  return CODINGS.find((coding) => accepted.includes(coding)) ?? "identity";
}

/** Compresses a text, and sets the headers that say so. */
export async function encode(
  response: ServerResponse,
  plain: Buffer,
  coding: string,
): Promise<Buffer> {
  const text = response.statusCode !== 206 && TEXT.test(String(response.getHeader("content-type")));
  let body = plain;
  if (text && coding !== "identity") {
    body = await (coding === "br"
      ? promisify(brotliCompress)(plain, QUICK)
      : promisify(gzip)(plain));
    response.setHeader("Content-Encoding", coding);
  }
  if (!/accept-encoding/i.test(String(response.getHeader("vary"))))
    response.appendHeader("Vary", "Accept-Encoding");
  response.setHeader("Content-Length", body.length);
  return body;
}

const smallest = new Map<string, Promise<Buffer>>();
let lastInLine: Promise<unknown> = Promise.resolve();

/** Brotli's best, a tenth smaller and far too slow to wait for. For the few files that never change. */
export function packTightly(etag: string, plain: Buffer): Promise<Buffer> {
  const packed = smallest.get(etag) ?? lastInLine.then(() => promisify(brotliCompress)(plain));
  smallest.set(etag, packed);
  lastInLine = packed;
  return packed;
}
