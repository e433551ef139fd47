import type { ReactElement, ReactNode } from "react";
import { settings } from "@/lib/settings";
import { loadFolder } from "../article/document";
import { MenuLink } from "./menu-link";

interface Page {
  path: string;
  title: string;
  label?: string;
}

function links(pages: readonly Page[]): ReactElement[] {
  return pages.map(({ path, title, label }) => (
    <MenuLink key={path} path={path} label={label ?? title} />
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

const CALCULATOR = { path: "/", title: "Calculator" };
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
        <nav aria-label="Main">
          <MenuGroup
            name="Choosing"
            pages={[CALCULATOR, ...tools.filter(({ audience }) => audience === "choosing")]}
          />
          <MenuGroup
            name="Have a CD"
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
      </footer>
    </>
  );
}
