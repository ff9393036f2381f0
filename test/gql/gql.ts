/* eslint-disable */
import * as types from './graphql';
import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';

/**
 * Map of all GraphQL operations in the project.
 *
 * This map has several performance disadvantages:
 * 1. It is not tree-shakeable, so it will include all operations in the project.
 * 2. It is not minifiable, so the string of a GraphQL query will be multiple times inside the bundle.
 * 3. It does not support dead code elimination, so it will add unused operations.
 *
 * Therefore it is highly recommended to use the babel or swc plugin for production.
 * Learn more about it here: https://the-guild.dev/graphql/codegen/plugins/presets/preset-client#reducing-bundle-size
 */
type Documents = {
    "\n  query System { system { status speaker problem account { username } } }\n": typeof types.SystemDocument,
    "\n  query Players { players { id pid name online playState volume muted repeat shuffle } }\n": typeof types.PlayersDocument,
    "\n  query Player($id: ID!) {\n    player(id: $id) {\n      id pid name online playState volume muted repeat shuffle controls volumeLimit sleepsAt\n      nowPlaying { kind title artist album station queuePosition }\n      group { name }\n    }\n  }\n": typeof types.PlayerDocument,
    "\n  query Groups { groups { id name volume muted leader { name } players { name } } }\n": typeof types.GroupsDocument,
    "\n  query Queue($player: ID!, $first: Int, $after: String) {\n    player(id: $player) {\n      queue {\n        version\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { position title current }\n          pageInfo { hasNextPage endCursor }\n        }\n      }\n    }\n  }\n": typeof types.QueueDocument,
    "\n  query Items($id: ID!, $first: Int, $after: String) {\n    node(id: $id) {\n      ... on Browsable {\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { __typename id name playable options imageUrl }\n          pageInfo { hasNextPage hasPreviousPage endCursor }\n        }\n      }\n    }\n  }\n": typeof types.ItemsDocument,
    "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { volume muted } }\n": typeof types.SetVolumeDocument,
    "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode! = NOW) {\n    playMedia(player: $player, media: $media, mode: $mode) { playState nowPlaying { kind title station queuePosition } }\n  }\n": typeof types.PlayMediaDocument,
    "\n  subscription WatchSystem { system { status speaker problem } }\n": typeof types.WatchSystemDocument,
    "\n  subscription WatchVolume($id: ID!) { player(id: $id) { volume muted } }\n": typeof types.WatchVolumeDocument,
};
const documents: Documents = {
    "\n  query System { system { status speaker problem account { username } } }\n": types.SystemDocument,
    "\n  query Players { players { id pid name online playState volume muted repeat shuffle } }\n": types.PlayersDocument,
    "\n  query Player($id: ID!) {\n    player(id: $id) {\n      id pid name online playState volume muted repeat shuffle controls volumeLimit sleepsAt\n      nowPlaying { kind title artist album station queuePosition }\n      group { name }\n    }\n  }\n": types.PlayerDocument,
    "\n  query Groups { groups { id name volume muted leader { name } players { name } } }\n": types.GroupsDocument,
    "\n  query Queue($player: ID!, $first: Int, $after: String) {\n    player(id: $player) {\n      queue {\n        version\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { position title current }\n          pageInfo { hasNextPage endCursor }\n        }\n      }\n    }\n  }\n": types.QueueDocument,
    "\n  query Items($id: ID!, $first: Int, $after: String) {\n    node(id: $id) {\n      ... on Browsable {\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { __typename id name playable options imageUrl }\n          pageInfo { hasNextPage hasPreviousPage endCursor }\n        }\n      }\n    }\n  }\n": types.ItemsDocument,
    "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { volume muted } }\n": types.SetVolumeDocument,
    "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode! = NOW) {\n    playMedia(player: $player, media: $media, mode: $mode) { playState nowPlaying { kind title station queuePosition } }\n  }\n": types.PlayMediaDocument,
    "\n  subscription WatchSystem { system { status speaker problem } }\n": types.WatchSystemDocument,
    "\n  subscription WatchVolume($id: ID!) { player(id: $id) { volume muted } }\n": types.WatchVolumeDocument,
};

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 *
 *
 * @example
 * ```ts
 * const query = graphql(`query GetUser($id: ID!) { user(id: $id) { name } }`);
 * ```
 *
 * The query argument is unknown!
 * Please regenerate the types.
 */
export function graphql(source: string): unknown;

/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query System { system { status speaker problem account { username } } }\n"): (typeof documents)["\n  query System { system { status speaker problem account { username } } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Players { players { id pid name online playState volume muted repeat shuffle } }\n"): (typeof documents)["\n  query Players { players { id pid name online playState volume muted repeat shuffle } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Player($id: ID!) {\n    player(id: $id) {\n      id pid name online playState volume muted repeat shuffle controls volumeLimit sleepsAt\n      nowPlaying { kind title artist album station queuePosition }\n      group { name }\n    }\n  }\n"): (typeof documents)["\n  query Player($id: ID!) {\n    player(id: $id) {\n      id pid name online playState volume muted repeat shuffle controls volumeLimit sleepsAt\n      nowPlaying { kind title artist album station queuePosition }\n      group { name }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Groups { groups { id name volume muted leader { name } players { name } } }\n"): (typeof documents)["\n  query Groups { groups { id name volume muted leader { name } players { name } } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Queue($player: ID!, $first: Int, $after: String) {\n    player(id: $player) {\n      queue {\n        version\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { position title current }\n          pageInfo { hasNextPage endCursor }\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query Queue($player: ID!, $first: Int, $after: String) {\n    player(id: $player) {\n      queue {\n        version\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { position title current }\n          pageInfo { hasNextPage endCursor }\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  query Items($id: ID!, $first: Int, $after: String) {\n    node(id: $id) {\n      ... on Browsable {\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { __typename id name playable options imageUrl }\n          pageInfo { hasNextPage hasPreviousPage endCursor }\n        }\n      }\n    }\n  }\n"): (typeof documents)["\n  query Items($id: ID!, $first: Int, $after: String) {\n    node(id: $id) {\n      ... on Browsable {\n        items(first: $first, after: $after) {\n          totalCount\n          nodes { __typename id name playable options imageUrl }\n          pageInfo { hasNextPage hasPreviousPage endCursor }\n        }\n      }\n    }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { volume muted } }\n"): (typeof documents)["\n  mutation SetVolume($player: ID!, $level: Int!) { setVolume(player: $player, level: $level) { volume muted } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode! = NOW) {\n    playMedia(player: $player, media: $media, mode: $mode) { playState nowPlaying { kind title station queuePosition } }\n  }\n"): (typeof documents)["\n  mutation PlayMedia($player: ID!, $media: ID!, $mode: QueueMode! = NOW) {\n    playMedia(player: $player, media: $media, mode: $mode) { playState nowPlaying { kind title station queuePosition } }\n  }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchSystem { system { status speaker problem } }\n"): (typeof documents)["\n  subscription WatchSystem { system { status speaker problem } }\n"];
/**
 * The graphql function is used to parse GraphQL queries into a document that can be used by GraphQL clients.
 */
export function graphql(source: "\n  subscription WatchVolume($id: ID!) { player(id: $id) { volume muted } }\n"): (typeof documents)["\n  subscription WatchVolume($id: ID!) { player(id: $id) { volume muted } }\n"];

export function graphql(source: string) {
  return (documents as any)[source] ?? {};
}

export type DocumentType<TDocumentNode extends DocumentNode<any, any>> = TDocumentNode extends DocumentNode<  infer TType,  any>  ? TType  : never;