import type { MDXProvider } from "@mdx-js/react";
import type { ComponentProps, ReactElement, ReactNode } from "react";
import temml from "temml";
import { z } from "zod";
import { embedded, exampleNamed, figureText, type Examples } from "@/lib/content/examples";
import { isRows, parametersOf } from "@/lib/query/fields";
import { mustParse, startAt } from "@/lib/tools/links";
import { scenarioTool } from "@/lib/tools/scenario/tool";
import { Contact, Owner } from "../site/owner";
import { LazyTool } from "../tools/lazy-tool";

export type Components = Exclude<
  ComponentProps<typeof MDXProvider>["components"],
  null | undefined | ((...given: never[]) => unknown)
>;

const SCENARIO_PROPS = scenarioTool.fields.flatMap((item) =>
  (isRows(item) ? [item] : parametersOf(item)).map(({ name }) => name),
);

/** Presets replace the matching parts of the calculator's usual start. */
function presetQuery(presets: Partial<Record<string, string>>): URLSearchParams {
  const query = new URLSearchParams(scenarioTool.example);
  if (presets.opened && presets.matures) query.delete("term");
  if (presets.apy) query.delete("rate");
  for (const [name, text = ""] of Object.entries(presets)) query.set(name, text);
  return query;
}

function linkableHeading(Tag: "h2" | "h3"): (props: ComponentProps<"h2">) => ReactElement {
  return function Heading({ id, children }) {
    return (
      <Tag id={id}>
        <a href={`#${id}`}>{children}</a>
      </Tag>
    );
  };
}

function math(tex: string, displayMode: boolean): { __html: string } {
  return { __html: temml.renderToString(tex, { displayMode, throwOnError: true, wrap: "none" }) };
}

export const COMPONENT_NAMES = [
  "Calculator",
  "Tool",
  "Owner",
  "Contact",
  "Figure",
  "Example",
  "Math",
  "Formula",
] as const;

/** What an article may use. A wrong prop goes to `fail`, which names the file. */
export function mdxComponents(examples: Examples, fail: (error: unknown) => never): Components {
  const checked =
    <Props,>(schema: z.ZodType<Props>, render: (props: Props) => ReactNode) =>
    (props: unknown): ReactNode => {
      try {
        return render(schema.parse(props));
      } catch (error) {
        return fail(error);
      }
    };
  const texProps = z.strictObject({ tex: z.string() });

  const own: Record<(typeof COMPONENT_NAMES)[number], (props: unknown) => ReactNode> = {
    Calculator: checked(z.partialRecord(z.enum(SCENARIO_PROPS), z.string()), (presets) => (
      <LazyTool
        path={scenarioTool.path}
        start={startAt(scenarioTool, mustParse(scenarioTool, presetQuery(presets)))}
      />
    )),
    Tool: checked(z.strictObject({ link: z.string() }), ({ link }) => (
      <LazyTool {...embedded(link)} />
    )),
    Owner: checked(z.strictObject({}), () => <Owner />),
    Contact: checked(z.strictObject({ lead: z.string() }), ({ lead }) => <Contact lead={lead} />),
    Figure: checked(
      z.strictObject({ of: z.string(), versus: z.string().optional() }),
      ({ of, versus }) => figureText(examples, of, versus),
    ),
    Example: checked(
      z.strictObject({ name: z.string(), children: z.custom<ReactNode>(Boolean) }),
      ({ name, children }) => <a href={exampleNamed(examples, name).href}>{children}</a>,
    ),
    Math: checked(texProps, ({ tex }) => <span dangerouslySetInnerHTML={math(tex, false)} />),
    Formula: checked(texProps, ({ tex }) => (
      <div className="formula" tabIndex={0} dangerouslySetInnerHTML={math(tex, true)} />
    )),
  };
  return {
    ...own,
    a: (props: ComponentProps<"a">) => (
      <a {...props} rel={/^https?:/.test(props.href ?? "") ? "noreferrer" : undefined} />
    ),
    h2: linkableHeading("h2"),
    h3: linkableHeading("h3"),
    table: ({ children }: ComponentProps<"table">) => (
      <div className="table" tabIndex={0}>
        <table>{children}</table>
      </div>
    ),
  };
}
