import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Article } from "@/components/article/article";
import { loadDocument } from "@/components/article/document";
import { documentMetadata } from "@/components/article/document-metadata";
import { Comments } from "@/components/comments/comments";
import { Breadcrumbs } from "@/components/site/breadcrumbs";
import { namesIn } from "@/lib/content/files";

interface Props {
  params: Promise<{ slug: string }>;
}

export const dynamicParams = false;

/** Seconds until newly approved comments are looked for. */
export const revalidate = 10;

export function generateStaticParams(): { slug: string }[] {
  return namesIn("guides").map((slug) => ({ slug }));
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return documentMetadata(`guides/${(await params).slug}`);
}

export default async function Guide({ params }: Props): Promise<ReactElement> {
  const document = await loadDocument(`guides/${(await params).slug}`);
  return (
    <>
      <Breadcrumbs
        trail={[
          { name: "Guides", path: "/guides" },
          { name: document.label ?? document.title, path: document.path },
        ]}
      />
      <Article document={document}>
        <Comments page={document.path} />
      </Article>
    </>
  );
}
