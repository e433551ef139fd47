import type { ReactElement, ReactNode } from "react";
import { settings } from "@/lib/settings";
import { loadFolder } from "../article/document";
import { MenuLink } from "./menu-link";
import { Owner } from "./owner";

interface Page {
  path: string;
  title: string;
  label?: string;
  partOf?: string;
}

function links(pages: readonly Page[]): ReactElement[] {
  return pages
    .filter(({ partOf }) => !partOf)
    .map(({ path, title, label }) => (
      <MenuLink
        key={path}
        path={path}
        label={label ?? title}
        also={pages.filter(({ partOf }) => partOf === path).map((part) => part.path)}
      />
    ));
}

function MenuGroup({ name, pages }: { name: string; pages: Page[] }): ReactElement {
  return (
    <div role="group" aria-label={name}>
      <b aria-hidden>{name}</b>
      <div>{links(pages)}</div>
    </div>
  );
}

const CALCULATOR = [
  { path: "/", title: "What a CD earns" },
  { path: "/results", title: "Results", partOf: "/" },
];
const GUIDES = { path: "/guides", title: "Guides" };
const SCENARIOS = { path: "/scenarios", title: "Popular scenarios" };

/** The header and footer around every page but the embedded calculator. */
export async function Frame({ children }: { children: ReactNode }): Promise<ReactElement> {
  const name = settings().SITE_NAME;
  const [tools, pages] = await Promise.all([loadFolder("tools"), loadFolder("pages")]);
  return (
    <>
      <a className="skip" href="#main">
        Skip to the content
      </a>
      <header className="masthead">
        <a className="brand" href="/">
          {name}
        </a>
        <button type="button" popoverTarget="menu">
          Menu
        </button>
        {/* It drops down on a narrow screen, with no script. On a wide one the styles lay it in a line. */}
        <nav aria-label="Main" id="menu" popover="auto">
          <MenuGroup
            name="Choosing a CD"
            pages={[...CALCULATOR, ...tools.filter(({ audience }) => audience === "choosing")]}
          />
          <MenuGroup
            name="A CD that I have"
            pages={tools.filter(({ audience }) => audience === "holding")}
          />
          {links([GUIDES])}
        </nav>
      </header>
      <main id="main">{children}</main>
      <footer className="footer">
        <nav aria-label="About">{links([SCENARIOS, ...pages])}</nav>
        <p>
          <b>{name}</b> is for learning and planning, and is not financial advice or tax advice.
          Your bank’s account disclosure has the final word.
        </p>
        <Owner />
      </footer>
    </>
  );
}
