import type { ReactElement } from "react";
import { calculate } from "@/lib/cd/calculate";
import { allIds, pathOf } from "@/lib/content/files";
import type { FieldError } from "@/lib/query/reader";
import { HUBS } from "@/lib/seo/hubs";
import { today } from "@/lib/today";
import { parseLink, parsePage, withoutOwnWords } from "@/lib/tools/links";
import { ENDPOINTS } from "@/lib/tools/list";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { loadDocument } from "../article/document";
import { ScenarioCard } from "./scenario-card";
import { WordsCard } from "./words-card";

/** A picture, to be made only when its turn comes, or why there is none. */
type Picture = (() => ReactElement) | FieldError[];

async function pictureOfPage(path: string): Promise<Picture> {
  const id = allIds().find((each) => pathOf(each) === path);
  const page = id ? await loadDocument(id) : Object.values(HUBS).find((hub) => hub.path === path);
  if (!page) return [{ field: "page", message: "There is no such page" }];
  const headline = { label: path.startsWith("/guides/") ? "Guide" : "", figure: page.title };
  return () => <WordsCard headline={headline} sentence={page.description} />;
}

/** `page` is the path of an article, or of a tool whose parameters follow. Without it they are a scenario's. */
export async function pictureFor(query: URLSearchParams): Promise<Picture> {
  const path = query.get("page") ?? scenarioTool.path;
  if (path === scenarioTool.path) {
    const { input, errors } = parsePage(scenarioTool, query, today());
    return input ? () => <ScenarioCard result={calculate(input)} /> : errors;
  }
  const { tool } = ENDPOINTS.find((endpoint) => endpoint.tool.path === path) ?? {};
  const link = tool && parseLink(tool, withoutOwnWords(tool, query));
  if (!tool || !link || link.bare) return pictureOfPage(path);
  if (link.input === undefined) return link.errors;
  return () => {
    const result = tool.compute(link.input);
    return (
      <WordsCard
        headline={tool.headline(result)}
        sentence={tool.summary(result)}
        subject={tool.title(result)}
      />
    );
  };
}
