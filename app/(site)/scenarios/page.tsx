import type { ReactElement } from "react";
import { PopularDeposit } from "@/components/tools/scenario/results/popular-deposit";
import { Breadcrumbs } from "@/components/site/breadcrumbs";
import { groupDigits } from "@/lib/format";
import { pageMetadata } from "@/lib/seo/metadata";
import { POPULAR_DEPOSITS } from "@/lib/seo/popular";

const ABOUT = {
  title: "How much does a CD earn?",
  description:
    "Interest on common deposits and terms, to the cent. The APYs are round examples, not offers: open any row and put in your own.",
  path: "/scenarios",
};

export const metadata = pageMetadata(ABOUT);

export default function Scenarios(): ReactElement {
  return (
    <div className="hub">
      <Breadcrumbs trail={[{ name: "Scenarios", path: ABOUT.path }]} />
      <h1>{ABOUT.title}</h1>
      <p className="lead">{ABOUT.description}</p>
      <nav className="actions" aria-label="Deposits">
        {POPULAR_DEPOSITS.map((deposit) => (
          <a key={deposit} className="button" href={`#deposit-${deposit}`}>
            {groupDigits(`$${deposit}`)}
          </a>
        ))}
      </nav>
      {POPULAR_DEPOSITS.map((deposit) => (
        <PopularDeposit key={deposit} deposit={deposit} />
      ))}
    </div>
  );
}
