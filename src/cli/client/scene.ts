import { badInput } from "../../errors/validation.ts";
import type { Endpoint } from "./endpoint.ts";
import { columns, namesOf, type OutputOptions, printResult } from "./output.ts";
import { send } from "./request.ts";

const LIST = /* GraphQL */ "query Scenes { scenes { name players { name } } }";
const APPLY = /* GraphQL */ "mutation Apply($name: ID!) { applyScene(scene: $name) { name players { name } } }";
const SAVE = /* GraphQL */ `
  mutation Save($name: String!, $players: [ID!]) { saveScene(name: $name, players: $players) { name players { name } } }
`;

export interface SceneOptions extends OutputOptions {
  readonly save?: boolean;
  readonly room?: readonly string[];
}

interface Scene {
  readonly name: string;
  readonly players: readonly { readonly name: string }[];
}

export async function scene(endpoint: Endpoint, words: readonly string[], options: SceneOptions): Promise<void> {
  if (options.room && !options.save) throw badInput("--room goes with --save. A scene is applied to all of its rooms.");
  if (options.save) return save(endpoint, words.join(" "), options);
  return words.length > 0 ? apply(endpoint, words.join(" "), options) : list(endpoint, options);
}

async function list(endpoint: Endpoint, options: OutputOptions): Promise<void> {
  const result = await send<{ scenes: Scene[] }>(endpoint, { query: LIST });
  printResult(endpoint, result, options, ({ scenes }) =>
    columns(scenes.map(({ name, players }) => [name, namesOf(players)])),
  );
  if (!options.json && !result.errors && result.data?.scenes.length === 0)
    console.error("There are no scenes yet. Save one with: heos-graphql scene --save NAME");
}

async function apply(endpoint: Endpoint, name: string, options: OutputOptions): Promise<void> {
  const result = await send<{ applyScene: Scene | null }>(endpoint, { query: APPLY, variables: { name } });
  printResult(endpoint, result, options, ({ applyScene: applied }) =>
    applied ? [`Applied ${applied.name}${result.errors ? ", but not all of it" : ""}.`] : [],
  );
}

async function save(endpoint: Endpoint, name: string, options: SceneOptions): Promise<void> {
  if (name === "") throw badInput("--save needs a name for the scene.");
  const variables = { name, players: options.room };
  const result = await send<{ saveScene: Scene | null }>(endpoint, { query: SAVE, variables });
  printResult(endpoint, result, options, ({ saveScene: saved }) =>
    saved ? [`Saved ${saved.name}, with ${namesOf(saved.players)}.`] : [],
  );
}
