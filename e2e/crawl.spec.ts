import { TEST_ORIGIN } from "../scripts/support/processes";
import { expect, FIVE_YEARS, test } from "./support/test";

const MOST_PAGES = 2000;

/** Runs in the browser, for its HTML parser. */
async function read(path) {
  const response = await fetch(path);
  const html = new DOMParser().parseFromString(await response.text(), "text/html");
  const all = (selector, of) => [...html.querySelectorAll(selector)].map(of);
  const attribute = (selector, name) => html.querySelector(selector)?.getAttribute(name);
  return {
    status: response.status,
    title: html.querySelector("head title")?.textContent,
    description: attribute("head meta[name=description]", "content"),
    canonical: attribute("head link[rel=canonical]", "href"),
    robots: attribute("head meta[name=robots]", "content"),
    headings: all("h1", (heading) => heading.textContent),
    crumbs: all(".breadcrumbs li", (crumb) => crumb.textContent),
    data: all("script[type='application/ld+json']", (script) => JSON.parse(script.textContent)),
    links: all("a[href]", (link) => link.getAttribute("href")),
    ids: all("[id]", (element) => element.id),
  };
}

const repeated = (texts) => texts.filter((text, index) => texts.indexOf(text) !== index);

test("a crawler comes to an end, and finds every page whole and distinct", async ({ page }) => {
  test.setTimeout(600_000);
  await page.goto("/robots.txt");
  await expect(page.locator("body")).toContainText(`Sitemap: ${TEST_ORIGIN}/sitemap.xml`);

  const pages = new Map([["/", undefined]]);
  const links = [];
  for (const path of pages.keys()) {
    expect(pages.size).toBeLessThan(MOST_PAGES);
    pages.set(path, await page.evaluate(read, path));
    for (const link of pages.get(path).links) {
      const { origin, pathname, search, hash } = new URL(link, TEST_ORIGIN + path);
      if (origin !== TEST_ORIGIN || pathname.startsWith("/api/")) continue;
      links.push({
        from: path,
        to: pathname + search,
        id: hash.includes("=") ? "" : decodeURIComponent(hash.slice(1)),
      });
      if (!pages.has(pathname + search)) pages.set(pathname + search, undefined);
    }
  }

  const broken = links.filter(
    ({ to, id }) => pages.get(to).status !== 200 || (id && !pages.get(to).ids.includes(id)),
  );
  expect(broken).toEqual([]);

  const isOwnCanonical = ([path, { canonical }]) => new URL(canonical).href === TEST_ORIGIN + path;
  const open = [...pages].filter(([, { robots }]) => !robots);
  for (const [path, { canonical }] of open.filter((page) => !isOwnCanonical(page))) {
    expect(path).toMatch(/^\/results\?deposit=\d+&apy=(?!.*(opened|payout))/);
    expect(canonical).toBe(TEST_ORIGIN + path.replace(/compounding=\w+/, "compounding=monthly"));
  }
  const indexable = open.filter(isOwnCanonical);
  for (const [path, { title, description, headings, crumbs, data }] of indexable) {
    expect(title, path).toMatch(/^[^…]{5,60}$/);
    expect(description, path).toMatch(/^.{30,160}$/);
    expect(headings, path).toHaveLength(1);
    expect(
      data.flatMap((item) => item.itemListElement ?? []).map(({ name }) => name),
      path,
    ).toEqual(crumbs);
    for (const { headline, name } of data)
      expect([headings[0], undefined], path).toContain(headline ?? name);
  }
  expect(repeated(indexable.map(([, { title }]) => title))).toEqual([]);
  expect(repeated(indexable.map(([, { description }]) => description))).toEqual([]);

  const listed = await page.evaluate(async () => {
    const xml = new DOMParser().parseFromString(
      await (await fetch("/sitemap.xml")).text(),
      "text/xml",
    );
    return [...xml.querySelectorAll("loc")].map((location) => location.textContent);
  });
  const reached = indexable.map(([path]) => TEST_ORIGIN + path);
  const scenarios = listed.filter((address) => address.includes("?"));
  expect(reached).toEqual(expect.arrayContaining(listed));
  expect(listed).toEqual(
    expect.arrayContaining(reached.filter((address) => !address.includes("?"))),
  );
  for (const address of scenarios) {
    const { links } = pages.get(address.replace(TEST_ORIGIN, ""));
    const results = links.filter((link) => link.startsWith("/results?"));
    expect(results.length, address).toBeGreaterThan(address.includes("apy=") ? 10 : 0);
    expect(scenarios).toEqual(expect.arrayContaining(results.map((link) => TEST_ORIGIN + link)));
    expect(links, address).toContainEqual(expect.stringMatching(/^\/guides\//));
  }
  expect(scenarios).toContain(`${TEST_ORIGIN}/results?${FIVE_YEARS}`);
  expect(scenarios.length).toBeGreaterThanOrEqual(100);
  expect(scenarios.length).toBeLessThanOrEqual(200);
});
