import { compileMDX } from "next-mdx-remote/rsc";
import { cloneElement, type ReactElement } from "react";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { z } from "zod";
import { workExample } from "@/lib/content/examples";
import { idsIn, pathOf, sourceOf, type Folder } from "@/lib/content/files";
import { FRONT_MATTER, type FrontMatter } from "@/lib/content/front-matter";
import { checkSyntax, collectHeadings, type Heading } from "@/lib/content/plugins";
import { COMPONENT_NAMES, mdxComponents, type Components } from "./mdx-components";

// The only module that knows next-mdx-remote. MDX is code: it compiles this repository's own
// files, and never anything that a reader wrote.

export interface Document extends Omit<FrontMatter, "examples"> {
  path: string;
  headings: Heading[];
  hasExamples: boolean;
  body: ReactElement;
}

function blame(id: string, error: unknown): never {
  const reason =
    error instanceof z.ZodError
      ? z.prettifyError(error)
      : error instanceof Error
        ? error.message
        : String(error);
  throw new Error(`content/${id}.mdx: ${reason}`, { cause: error });
}

export async function compileDocument(id: string, source: string): Promise<Document> {
  try {
    const headings: Heading[] = [];
    const { content, frontmatter } = await compileMDX({
      source,
      options: {
        parseFrontmatter: true,
        mdxOptions: {
          remarkPlugins: [remarkGfm, [checkSyntax, COMPONENT_NAMES]],
          rehypePlugins: [rehypeSlug, [collectHeadings, headings]],
        },
      },
    });
    const { examples: links, ...about } = FRONT_MATTER.parse(frontmatter);
    const examples = Object.fromEntries(
      Object.entries(links).map(([name, link]) => [name, workExample(link)]),
    );
    const components = mdxComponents(examples, (error) => blame(id, error));
    const body = cloneElement(content as ReactElement<{ components: Components }>, { components });
    return {
      ...about,
      path: pathOf(id),
      headings,
      body,
      hasExamples: Object.keys(links).length > 0,
    };
  } catch (error) {
    return blame(id, error);
  }
}

const compiled = new Map<string, Promise<Document>>();

export function loadDocument(id: string): Promise<Document> {
  const known = process.env.NODE_ENV === "development" ? undefined : compiled.get(id);
  const document = known ?? compileDocument(id, sourceOf(id));
  compiled.set(id, document);
  return document;
}

export async function loadFolder(folder: Folder): Promise<Document[]> {
  const documents = await Promise.all(idsIn(folder).map(loadDocument));
  return documents.sort(
    (a, b) => (a.order ?? Infinity) - (b.order ?? Infinity) || a.title.localeCompare(b.title),
  );
}
