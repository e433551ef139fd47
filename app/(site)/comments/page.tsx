import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { loadDocument } from "@/components/article/document";
import { Threads } from "@/components/comments/threads";
import { readId } from "@/lib/comments/validation";
import { commentableId } from "@/lib/content/files";
import { paramOf, type QueryProps } from "@/lib/query/search-params";
import { pageMetadata } from "@/lib/seo/metadata";

export const metadata = pageMetadata({
  title: "Older comments",
  description: "The comments that no longer fit under an article.",
});

export default async function OlderComments(props: QueryProps): Promise<ReactElement> {
  const { title, path } = await loadDocument(
    commentableId(await paramOf(props, "page")) ?? notFound(),
  );
  const number = readId(await paramOf(props, "n")) ?? 1;
  return (
    <div className="prose">
      <h1>{`Comments, page ${number}`}</h1>
      <p>
        On <a href={path}>{title}</a>
      </p>
      <Threads page={path} number={number} />
    </div>
  );
}
