import type { MouseEvent, ReactElement } from "react";
import { toCredits, toWholeTerm } from "@/lib/tools/interest-door";
import type { ToolForm } from "../../form/use-tool-form";
import { keep, recall } from "../../ui/storage";

const CHOICES = [
  { has: "credits", title: "Some credits", detail: "from a statement", link: toCredits },
  { has: "term", title: "A whole term’s interest", detail: "as one total", link: toWholeTerm },
] as const;

interface Props {
  has: (typeof CHOICES)[number]["has"];
  form: ToolForm<unknown>;
}

const WAY_BACK = [() => sessionStorage, "interest-way-back"] as const;

/** It looks like a switch, so going through and straight back finds all that was typed. */
function pass(
  { currentTarget: link }: MouseEvent<HTMLAnchorElement>,
  { address, edited }: ToolForm<unknown>,
): void {
  const { to, from } = recall<{ to: string; from: string }>(...WAY_BACK) ?? {};
  if (from && !edited && to === location.href) link.href = from;
  keep(...WAY_BACK, { to: link.href, from: `${location.pathname}?${address}` });
}

/** Asks what the saver has, which decides the check. An example's figures are not handed over. */
export function Door({ has, form }: Props): ReactElement {
  return (
    <nav className="door" aria-label="What do you have?">
      <b aria-hidden>What do you have?</b>
      {CHOICES.map(({ title, detail, link, ...choice }) => {
        const current = choice.has === has;
        return (
          <a
            key={title}
            href={current ? undefined : link(form.ownControls)}
            rel="nofollow"
            onClick={current ? undefined : (event) => pass(event, form)}
            aria-current={current || undefined}
          >
            {title} <small>{detail}</small>
          </a>
        );
      })}
    </nav>
  );
}
