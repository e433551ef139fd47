import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Article } from "@/components/article/article";
import { loadDocument } from "@/components/article/document";
import { documentMetadata } from "@/components/article/document-metadata";
import { Comments } from "@/components/comments/comments";
import Calculator from "@/components/tools/scenario/calculator";
import { HOME } from "@/lib/content/files";
import { mustParse, startAt } from "@/lib/tools/links";
import { scenarioTool } from "@/lib/tools/scenario/tool";

/** Seconds until newly approved comments are looked for. */
export const revalidate = 10;

export function generateMetadata(): Promise<Metadata> {
  return documentMetadata(HOME);
}

export default async function Home(): Promise<ReactElement> {
  const document = await loadDocument(HOME);
  return (
    <>
      <h1>{document.title}</h1>
      <Calculator
        place="lead"
        start={startAt(scenarioTool, mustParse(scenarioTool, scenarioTool.example))}
      />
      <Article document={document} titled={false}>
        <Comments page={document.path} />
      </Article>
    </>
  );
}
