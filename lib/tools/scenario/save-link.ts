/** After the `#`, so that the figures go to the page and not to the server. */
export function saveLink(...queries: string[]): string {
  return `/my-cds#${new URLSearchParams(queries.map((query) => ["add", query]))}`;
}
