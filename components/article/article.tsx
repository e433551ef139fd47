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

function Byline({
  document: { author, published, updated, hasExamples },
}: Pick<Props, "document">): ReactElement {
  const dated = (verb: string, day?: string): ReactNode =>
    day && (
      <>
        {verb} <time dateTime={day}>{longDate(day)}</time>.{" "}
      </>
    );
  return (
    <p className="hint credits">
      {author && `By ${author.replace(/\.$/, "")}. `}
      {dated("Published", published)}
      {updated !== published && dated("Updated", updated)}
      {hasExamples && "Rates here are examples, not offers."}
    </p>
  );
}

export function Article({ document, titled = true, children }: Props): ReactElement {
  const { title, description, headings, body } = document;
  const isCredited = Boolean(document.updated ?? document.published ?? document.author);
  return (
    <article className={titled ? "article" : "article following"}>
      {titled && (
        <header>
          <h1>{title}</h1>
          <p className="lead">{description}</p>
          {isCredited && <Byline document={document} />}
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
        {isCredited && !titled && <Byline document={document} />}
        {body}
        {children}
      </div>
      {isCredited && <JsonLd data={articleData(document)} />}
    </article>
  );
}
