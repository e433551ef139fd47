import type { Metadata } from "next";
import type { ReactElement } from "react";
import { Frame } from "@/components/site/frame";

export const metadata: Metadata = { title: "Page not found" };

export default function NotFound(): ReactElement {
  return (
    <Frame>
      <div className="prose">
        <h1>There is no page at this address</h1>
        <p>
          If someone sent you the link, it may have been cut short on the way. These may have what
          you came for:
        </p>
        <ul>
          <li>
            <a href="/">The CD calculator</a>, with the formula explained
          </li>
          <li>
            <a href="/scenarios">What common deposits earn</a>
          </li>
          <li>
            <a href="/guides">Guides</a> to rates, penalties, taxes and ladders
          </li>
        </ul>
      </div>
    </Frame>
  );
}
