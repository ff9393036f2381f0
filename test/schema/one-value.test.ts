import { expect, it } from "vitest";
import { decodeId, encodeId, type IdPart } from "../../src/ids/encoding.ts";
import { startHouse } from "../support/house.ts";
import { idAt } from "../support/library.ts";

const FIELDS = `__typename id name imageUrl playable options ... on Media {
  ... on Container { kind artist } ... on Track { artist album } }`;
const OPEN = `query ($id: ID!) { node(id: $id) { ... on Media { ${FIELDS} } ... on Browsable { items(first: 8) { nodes { ${FIELDS} } } } } }`;

type Media = { __typename: string; id: string; options: string[] };

it("gives one id one value, whether it is browsed, found or asked for", async () => {
  const house = await startHouse();
  const { run, send } = house;
  const values = new Map<string, Media>();
  const note = (media: Media) => {
    expect(media).toEqual(values.get(media.id) ?? media);
    values.set(media.id, media);
  };
  const album = await idAt(house, "Napster", "New Releases").then(
    async (id) => (await run(OPEN, { id })).node.items.nodes[0],
  );
  note((await run(`mutation ($id: ID!) { addToLibrary(media: $id) { ${FIELDS} } }`, { id: album.id })).addToLibrary);
  const found = await run(
    `query ($text: String!) { sources { ${FIELDS} } search(text: $text) { items { nodes { ${FIELDS} } } } }`,
    { text: album.name },
  );
  for (const media of [
    ...found.sources,
    ...found.search.flatMap(({ items }: { items: { nodes: Media[] } }) => items.nodes),
  ])
    note(media);

  // The loop also visits what is added while it runs.
  for (const { id, __typename } of values.values()) {
    if (__typename !== "Source" && __typename !== "Container") continue;
    const { items, ...self } = (await send(OPEN, { id })).data.node;
    for (const media of [self, ...(items?.nodes ?? [])]) note(media);
  }
  const copies = [...values.values()].filter(
    (media) => JSON.stringify({ ...media, id: 0, options: 0 }) === JSON.stringify({ ...album, id: 0, options: 0 }),
  );
  expect(copies.map(({ options }) => options).sort()).toEqual([[], ["ADD_TO_LIBRARY"], ["REMOVE_FROM_LIBRARY"]]);

  // The first release's ids of containers hold no options.
  const id = encodeId("Container", ...((decodeId(album.id)?.parts.slice(0, 6) ?? []) as IdPart[]));
  expect((await run(OPEN, { id })).node).toMatchObject({
    id,
    name: album.name,
    items: { nodes: expect.arrayContaining([expect.objectContaining({ __typename: "Track" })]) },
  });
});
