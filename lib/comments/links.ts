import { parseLink } from "../tools/links";
import { ENDPOINTS } from "../tools/list";
import { scenarioTool } from "../tools/scenario/tool";

export interface Piece {
  text: string;
  /** Always a path on this site, rebuilt from the parsed scenario. */
  href?: string;
}

/** An address, without the punctuation of the sentence around it. */
const ADDRESS = /((?:https?:\/\/|(?<![^\s(])\/)[^\s<>"]*[^\s<>".,;:!?)\]'])/;

function scenarioLink(address: string, origin: string): string | undefined {
  const url = URL.canParse(address, origin) ? new URL(address, origin) : undefined;
  if (url?.origin !== origin) return undefined;
  const tool =
    url.pathname === "/"
      ? scenarioTool
      : ENDPOINTS.find((endpoint) => endpoint.tool.path === url.pathname)?.tool;
  const link = tool && parseLink(tool, url.search);
  return tool && link?.input !== undefined ? `${tool.path}?${link.query}` : undefined;
}

/** Cuts a comment into text and links to this site's scenarios. Other addresses stay text. */
export function findLinks(body: string, origin: string): Piece[] {
  return body.split(ADDRESS).map((text, index) => ({
    text,
    href: index % 2 === 1 ? scenarioLink(text, origin) : undefined,
  }));
}
