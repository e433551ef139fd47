"use client";

import type { ReactElement } from "react";

export default function ErrorPage(): ReactElement {
  return (
    <div className="prose">
      <h1>Something went wrong on our side</h1>
      <p>Your figures are still in the address bar, so reloading the page loses nothing.</p>
      <p>
        <a href="">Reload this page</a> or <a href="/">go to the calculator</a>.
      </p>
    </div>
  );
}
