import type { MetadataRoute } from "next";
import { loadDocument } from "@/components/article/document";
import { allIds } from "@/lib/content/files";
import { HUBS } from "@/lib/seo/hubs";
import { absolute } from "@/lib/seo/metadata";
import { POPULAR_QUERIES } from "@/lib/seo/popular";

export default async function sitemap(): Promise<MetadataRoute.Sitemap> {
  const documents = await Promise.all(allIds().map(loadDocument));
  const hubs = Object.values(HUBS).map(({ path }) => path);
  // Next writes addresses into the XML as they are given.
  const scenarios = POPULAR_QUERIES.map((query) => `/results?${query.replaceAll("&", "&amp;")}`);
  return [
    ...documents.map(({ path, updated, published }) => ({
      url: absolute(path),
      lastModified: updated ?? published,
    })),
    ...[...hubs, ...scenarios].map((path) => ({ url: absolute(path) })),
  ];
}
