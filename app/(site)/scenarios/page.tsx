import type { ReactElement } from "react";
import { PopularDeposit } from "@/components/tools/scenario/results/popular-deposit";
import { Breadcrumbs } from "@/components/site/breadcrumbs";
import { groupDigits } from "@/lib/format";
import { HUBS } from "@/lib/seo/hubs";
import { pageMetadata } from "@/lib/seo/metadata";
import { POPULAR_DEPOSITS } from "@/lib/seo/popular";

const ABOUT = HUBS.scenarios;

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
