import autocannon from "autocannon";

let scenarios = 0;

/** A query that no earlier call returned. */
export function newScenario(): string {
  scenarios++;
  return `deposit=${100_001 + scenarios}&rate=${1 + (scenarios % 20) / 4}&term=${6 + (scenarios % 55)}`;
}

/** Ten connections that accept gzip, for so many seconds or requests. */
export function load(
  origin: string,
  path: () => string,
  extent: { duration: number } | { amount: number },
): Promise<autocannon.Result> {
  return autocannon({
    url: origin,
    connections: 10,
    headers: { "accept-encoding": "gzip" },
    requests: [{ setupRequest: (request) => ({ ...request, path: path() }) }],
    ...extent,
  });
}
