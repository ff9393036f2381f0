import type { Client } from "./client.ts";
import { ITEMS } from "./documents.ts";

/** One page of a source or container. */
export async function itemsOf({ run }: Pick<Client, "run">, id: string, first?: number, after?: string | null) {
  const { node } = await run(ITEMS, { id, first, after });
  if (!node || !("items" in node) || !node.items) throw new Error(`${id} has no items`);
  return node.items;
}

/** Browses from a source by names, as a user would, and returns the id of the last. */
export async function idAt(client: Pick<Client, "run">, source: string, ...names: string[]): Promise<string> {
  let { id } = (await client.run("query ($source: ID!) { source(id: $source) { id } }", { source })).source;
  for (const name of names) {
    const { nodes } = await itemsOf(client, id, 200);
    id = nodes.find((node) => node.name === name)?.id;
    if (!id) throw new Error(`No ${name} among ${nodes.map((node) => node.name).join(", ")}`);
  }
  return id;
}
