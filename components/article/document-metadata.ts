import type { Metadata } from "next";
import { pageMetadata } from "@/lib/seo/metadata";
import { loadDocument } from "./document";

export async function documentMetadata(id: string): Promise<Metadata> {
  const { title, searchTitle, description, path } = await loadDocument(id);
  return pageMetadata({ title: searchTitle ?? title, description, path });
}
