import type { ReactElement, ReactNode } from "react";
import { findLinks } from "@/lib/comments/links";
import type { PublicComment } from "@/lib/comments/store";
import { longDate } from "@/lib/format";
import { settings } from "@/lib/settings";

/** A comment is only ever text: React escapes it, and CSS keeps its line breaks. */
export function Comment({
  comment,
  children,
}: {
  comment: PublicComment;
  children?: ReactNode;
}): ReactElement {
  const { id, name, body, author, created_at } = comment;
  return (
    <div className="comment" id={`comment-${id}`}>
      <p className="byline">
        <bdi>{name}</bdi> {author === "owner" && <span className="badge">Site owner</span>}{" "}
        <time dateTime={created_at}>{longDate(created_at.slice(0, 10))}</time>
      </p>
      <p className="said" dir="auto">
        {findLinks(body, settings().SITE_URL).map(({ text, href }, index) =>
          href ? (
            <a key={index} href={href} rel="ugc nofollow">
              {text}
            </a>
          ) : (
            text
          ),
        )}
      </p>
      {children}
    </div>
  );
}
