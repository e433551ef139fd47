import type { IncomingMessage } from "node:http";

/** Whether the request names an encoding, and does not give it a weight of zero (RFC 9110, 12.5.3). */
export function accepts({ headers }: IncomingMessage, encoding: "br" | "gzip"): boolean {
  return (headers["accept-encoding"] ?? "").split(",").some((entry) => {
    const [name, weight = "1"] = entry.trim().split(/\s*;\s*q=/);
    return name === encoding && Number(weight) > 0;
  });
}
