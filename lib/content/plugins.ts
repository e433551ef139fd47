import type { Nodes } from "hast";

export interface Heading {
  id: string;
  text: string;
}

interface SyntaxNode {
  type: string;
  name?: string | null;
  value?: unknown;
  attributes?: SyntaxNode[];
  children?: SyntaxNode[];
}

/** next-mdx-remote drops every {…} and import without a word. Here they stop the build, as does an unknown component. */
export function checkSyntax(components: readonly string[]): (tree: SyntaxNode) => void {
  return function check(node: SyntaxNode): void {
    if (
      /Expression|Esm/.test(node.type) ||
      (node.type === "mdxJsxAttribute" && typeof node.value !== "string")
    ) {
      throw new Error("props must be plain strings in quotes, and {…} and imports are not allowed");
    }
    if (
      node.type.endsWith("Element") &&
      /^[A-Z]/.test(node.name ?? "") &&
      !components.includes(node.name ?? "")
    ) {
      throw new Error(`there is no component <${node.name}>`);
    }
    [...(node.attributes ?? []), ...(node.children ?? [])].forEach(check);
  };
}

function textOf(node: Nodes): string {
  return node.type === "text"
    ? node.value
    : "children" in node
      ? node.children.map(textOf).join("")
      : "";
}

/** Gathers the second-level headings, for a table of contents. */
export function collectHeadings(into: Heading[]): (tree: Nodes) => void {
  return (tree) => {
    for (const node of "children" in tree ? tree.children : []) {
      if (node.type === "element" && node.tagName === "h2")
        into.push({ id: String(node.properties.id), text: textOf(node) });
    }
  };
}
