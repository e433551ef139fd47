import type { ServerResponse } from "node:http";

/**
 * Holds a reply back until it is whole, and then sends what `finish` makes of its body. Sent in one
 * piece, it is either delivered or can be retried by a proxy, even if this process is killed.
 */
export function hold(response: ServerResponse, finish: (body: Buffer) => Promise<Buffer>): void {
  const { writeHead } = response;
  const end = response.end.bind(response);
  const chunks: Uint8Array[] = [];
  const take = (chunk: unknown): boolean => {
    if (typeof chunk === "string" || chunk instanceof Uint8Array) chunks.push(Buffer.from(chunk));
    return true;
  };
  response.flushHeaders = () => {};
  response.writeHead = (statusCode: number) => Object.assign(response, { statusCode });
  response.write = take;
  response.end = (chunk?: unknown) => {
    take(chunk);
    if (response.destroyed) return response;
    finish(Buffer.concat(chunks)).then(
      (body) => {
        response.writeHead = writeHead;
        end(body);
      },
      (error: Error) => response.destroy(error),
    );
    return response;
  };
}
