import type { ReactElement, ReactNode } from "react";
import { longDate } from "@/lib/format";
import { articleData } from "@/lib/seo/structured-data";
import { JsonLd } from "../site/json-ld";
import type { Document } from "./document";

const HEADINGS_WORTH_LISTING = 4;

interface Props {
  document: Document;
  /** False where the page has already shown the title, above a calculator. */
  titled?: boolean;
  /** Goes under the text, in its column. */
  children?: ReactNode;
}

export function Article({ document, titled = true, children }: Props): ReactElement {
  const { title, description, updated, headings, body, hasExamples } = document;
  return (
    <article className={titled ? "article" : "article following"}>
      {titled && (
        <header>
          <h1>{title}</h1>
          <p className="lead">{description}</p>
        </header>
      )}
      {headings.length >= HEADINGS_WORTH_LISTING && (
        <nav className="contents" aria-label="On this page">
          <b>On this page</b>
          <ol>
            {headings.map(({ id, text }) => (
              <li key={id}>
                <a href={`#${id}`}>{text}</a>
              </li>
            ))}
          </ol>
        </nav>
      )}
      <div className="prose">
        {body}
        {updated && (
          <p className="hint">
            Updated <time dateTime={updated}>{longDate(updated)}</time>.
            {hasExamples && " Rates on this page are examples, not offers."}
          </p>
        )}
        {children}
      </div>
      {updated && <JsonLd data={articleData(document, updated)} />}
    </article>
  );
}
