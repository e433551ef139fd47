import type { ReactElement } from "react";
import { loadFolder } from "@/components/article/document";
import { DocumentList } from "@/components/article/document-list";
import { Breadcrumbs } from "@/components/site/breadcrumbs";
import { HUBS } from "@/lib/seo/hubs";
import { pageMetadata } from "@/lib/seo/metadata";

const ABOUT = HUBS.guides;

export const metadata = pageMetadata(ABOUT);

export default async function Guides(): Promise<ReactElement> {
  return (
    <>
      <Breadcrumbs trail={[{ name: "Guides", path: ABOUT.path }]} />
      <h1>{ABOUT.title}</h1>
      <p className="lead">{ABOUT.description}</p>
      <DocumentList documents={await loadFolder("guides")} />
    </>
  );
}
