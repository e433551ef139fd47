import type { Metadata } from "next";
import { PHASE_PRODUCTION_BUILD } from "next/constants";
import type { ReactElement } from "react";
import { Article } from "@/components/article/article";
import { loadDocument } from "@/components/article/document";
import { documentMetadata } from "@/components/article/document-metadata";
import { Breadcrumbs } from "@/components/site/breadcrumbs";
import { namesIn } from "@/lib/content/files";
import { checkNames } from "@/lib/content/names";

interface Props {
  params: Promise<{ page: string }>;
}

export const dynamicParams = false;

export function generateStaticParams(): { page: string }[] {
  if (process.env.NEXT_PHASE === PHASE_PRODUCTION_BUILD) checkNames();
  return namesIn("pages").map((page) => ({ page }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return documentMetadata(`pages/${(await params).page}`);
}

export default async function Page({ params }: Props): Promise<ReactElement> {
  const document = await loadDocument(`pages/${(await params).page}`);
  return (
    <>
      <Breadcrumbs trail={[{ name: document.title, path: document.path }]} />
      <Article document={document} />
    </>
  );
}
