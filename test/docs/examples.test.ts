import { existsSync, readdirSync, readFileSync } from "node:fs";
import { getOperationAST, parse, validate } from "graphql";
import { describe, expect, it } from "vitest";
import { schema } from "../../src/schema/schema.ts";
import { DEFAULT_QUIRKS } from "../../src/simulator/quirks.ts";
import { TOUR } from "../../src/transport/pages/tour.ts";
import { startHouse } from "../support/house.ts";

const ROOT = new URL("../../", import.meta.url);
const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(new URL("docs", ROOT), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
].map((path) => ({ path, text: readFileSync(new URL(path, ROOT), "utf8") }));

/** GraphQL stands in its own fences, in graphql`…` and gql`…` templates, after `run`, and in the JSON that curl sends. */
function examplesIn(text: string) {
  const found = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, example = ""]) => example);
  return [
    ...found(/```graphql\n(.*?)```/gs),
    ...found(/\b(?:graphql\(|gql|GraphQL \*\/ )`(.*?)`/gs),
    ...found(/heos-graphql run '(.*?)'/gs),
    ...found(/"query": ?("(?:[^"\\]|\\.)*")/g).map((json): string => JSON.parse(json)),
  ];
}

/** The anchors that GitHub gives the headings of a page. */
function anchorsIn(text: string) {
  const headings = Array.from(text.replace(/```.*?```/gs, "").matchAll(/^#+ (.*)/gm), ([, heading = ""]) => heading);
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

describe("the docs", () => {
  const examples = pages.flatMap(({ path, text }) => examplesIn(text).map((example) => ({ path, example })));

  it("have examples to check", () => {
    expect(examples.length).toBeGreaterThan(15);
  });

  it.each(examples)("have a valid example in $path (%#)", ({ example }) => {
    expect(validate(schema, parse(example)).map(String)).toEqual([]);
  });

  it.each(pages)("link only to files that exist in $path", ({ path, text }) => {
    const links = Array.from(text.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, link = ""]) => link);
    expect(links.filter((link) => !existsSync(new URL(link, new URL(path, ROOT))))).toEqual([]);
  });

  it.each(pages)("link only to headings that exist in $path", ({ path, text }) => {
    const links = Array.from(text.matchAll(/\]\((?!https?:)([^)#]*#[^)]+)/g), ([, link = ""]) => link);
    const broken = links.filter((link) => {
      const target = new URL(link, new URL(path, ROOT));
      return !anchorsIn(readFileSync(target, "utf8")).includes(target.hash.slice(1));
    });
    expect(broken).toEqual([]);
  });

  it.each(pages)("name only paths that exist in $path", ({ text }) => {
    const paths = Array.from(text.matchAll(/`((?:src|test|web|bench|docs)\/[\w./-]+)`/g), ([, path = ""]) => path);
    expect(paths.filter((path) => !existsSync(new URL(path, ROOT)))).toEqual([]);
  });

  it("list every quirk of the simulator", () => {
    const page = readFileSync(new URL("docs/contributing/simulator.md", ROOT), "utf8");
    expect(Object.keys(DEFAULT_QUIRKS).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe("the GraphiQL tour", () => {
  it.each(TOUR.map((tab) => [getOperationAST(parse(tab))?.name?.value, tab] as const))(
    "runs %s as it is on the simulated house",
    async (_, tab) => {
      const { stream } = await startHouse();
      const { data, errors } = await stream(tab).next();
      expect(errors).toBeUndefined();
      for (const value of Object.values<unknown>(data)) expect(JSON.stringify(value)).toMatch(/"\w+":/);
    },
  );
});
