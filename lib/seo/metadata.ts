import type { Metadata } from "next";
import { settings } from "../settings";

export const SHARE_IMAGE = { width: 1200, height: 630 };

/** On the origin in SITE_URL, never on whatever Host header a request came with. */
export function absolute(path: string): string {
  return settings().SITE_URL + path;
}

interface Page {
  title: string;
  description: string;
  /** The canonical address. A page without one is kept out of search engines. */
  path?: string;
  /** The query of its share image, if that is not simply of the page at `path`. */
  imageQuery?: string;
}

export function pageMetadata({ title, description, path, imageQuery }: Page): Metadata {
  const url = path === undefined ? undefined : absolute(path);
  const image = {
    ...SHARE_IMAGE,
    url: absolute(`/share-image?${imageQuery ?? `page=${path ?? "/"}`}`),
    alt: title,
  };
  return {
    title,
    description,
    ...(url ? { alternates: { canonical: url } } : { robots: { index: false } }),
    openGraph: {
      title,
      description,
      url,
      siteName: settings().SITE_NAME,
      type: "website",
      images: [image],
    },
    twitter: { card: "summary_large_image" },
  };
}
