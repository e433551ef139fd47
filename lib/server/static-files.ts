import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";
import { accepts } from "./accepts";

// Next gzips a script again for every request. Brotli, done once at build time, is a sixth smaller.

const TYPES: Record<string, string> = { ".js": "text/javascript", ".css": "text/css" };

interface StaticFile {
  url: string;
  file: string;
  type: string;
}

function filesOf(build: string): StaticFile[] {
  const folder = join(build, ".next", "static");
  return readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((name) => {
    const type = TYPES[extname(name)];
    return type
      ? { url: `/_next/static/${name.replaceAll(sep, "/")}`, file: join(folder, name), type }
      : [];
  });
}

export async function compressStaticFiles(build: string): Promise<void> {
  await Promise.all(
    filesOf(build).map(async ({ file }) =>
      writeFileSync(`${file}.br`, await promisify(brotliCompress)(readFileSync(file))),
    ),
  );
}

/** The handler returns false for a request that it leaves to Next. */
export function staticFileHandler(
  build: string,
): (request: IncomingMessage, response: ServerResponse) => boolean {
  const files = new Map(
    filesOf(build).map(({ url, file, type }) => [url, { type, body: readFileSync(`${file}.br`) }]),
  );
  return (request, response) => {
    const found = request.method === "GET" && files.get(request.url ?? "");
    if (!found || !accepts(request, "br")) return false;
    response.writeHead(200, {
      "Content-Type": `${found.type}; charset=utf-8`,
      "Content-Encoding": "br",
      "Content-Length": found.body.length,
      "Cache-Control": "public, max-age=31536000, immutable",
      "X-Content-Type-Options": "nosniff",
      Vary: "Accept-Encoding",
    });
    response.end(found.body);
    return true;
  };
}
