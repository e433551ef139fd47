import type { Metadata } from "next";
import type { ComponentType, ReactElement, ReactNode } from "react";
import { isRows } from "@/lib/query/fields";
import { pairsOf, type QueryProps } from "@/lib/query/search-params";
import { searchTitle } from "@/lib/seo/lengths";
import { pageMetadata } from "@/lib/seo/metadata";
import { toolData } from "@/lib/seo/structured-data";
import { computed } from "@/lib/tools/computed";
import { parsePage, startForm, withoutOwnWords } from "@/lib/tools/links";
import { descriptionOf, titleOf } from "@/lib/tools/search-words";
import type { Tool } from "@/lib/tools/tool";
import { Article } from "../article/article";
import { loadDocument, type Document } from "../article/document";
import { documentMetadata } from "../article/document-metadata";
import type { WorkbenchProps } from "../form/workbench";
import { Breadcrumbs } from "../site/breadcrumbs";
import { JsonLd } from "../site/json-ld";
import { today } from "@/lib/today";

interface ToolPage {
  Page: (props: QueryProps) => Promise<ReactElement>;
  generateMetadata: (props: QueryProps) => Promise<Metadata>;
}

/** A tool between its title and its text. */
export function ToolFrame({
  document,
  titled = true,
  children,
}: {
  document: Document;
  /** False where the tool heads the page itself. */
  titled?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <>
      <Breadcrumbs trail={[{ name: document.label ?? document.title, path: document.path }]} />
      {titled && (
        <>
          <h1>{document.title}</h1>
          <p className="intro">{document.description}</p>
          <JsonLd data={toolData(document)} />
        </>
      )}
      {children}
      <Article document={document} titled={false} />
    </>
  );
}

/** A tool's route: its link parsed, its live view, and its text from content/tools. */
export function toolPage<Input, Result>(
  tool: Tool<Input, Result>,
  Live: ComponentType<WorkbenchProps>,
): ToolPage {
  const id = `tools${tool.path}`;
  // A page that repeats anyone's words must not be a way into search results.
  const indexable = !tool.fields.some((item) =>
    (isRows(item) ? item.columns : [item]).some((field) => field.freeText),
  );

  return {
    async generateMetadata(props) {
      const { input, query, bare, example } = parsePage(tool, await pairsOf(props), today());
      if (bare && !example) return documentMetadata(id);
      const page = `page=${tool.path}`;
      if (example || input === undefined) {
        const { title, description } = await loadDocument(id);
        return pageMetadata({
          title: searchTitle(title, [example ? "an example" : "to be filled in"]),
          description,
          imageQuery: page,
        });
      }
      const result = computed(tool, input, query);
      const anonymous = new URLSearchParams(withoutOwnWords(tool, new URLSearchParams(query)));
      return pageMetadata({
        title: titleOf(tool, result),
        description: descriptionOf(tool, result),
        path: indexable ? `${tool.path}?${query}` : undefined,
        imageQuery: `${page}&${anonymous}`,
      });
    },

    async Page(props) {
      const link = parsePage(tool, await pairsOf(props), today());
      const isShared = link.input !== undefined && !link.bare && !link.example;
      return (
        <ToolFrame document={await loadDocument(id)} titled={!isShared}>
          <Live start={startForm(tool, link)} place={isShared ? "shared" : "page"} />
        </ToolFrame>
      );
    },
  };
}
