const ROOM = "id name online volume playState nowPlaying { title artist }";
const PAGE_INFO = "pageInfo { hasNextPage endCursor }";
const queue = (page: string) => `id version
  items(${page}) @connection(key: "Scenario_items") { totalCount edges { cursor node { position title } } ${PAGE_INFO} }`;

/** The operations of the scenario, as Relay wants them. The other clients get them without `@connection`. */
export const DOCUMENTS = {
  Rooms: `query ScenarioRoomsQuery { system { status } players { ${ROOM} } }`,
  LiveRooms: `subscription ScenarioRoomsSubscription { playerChanged { ${ROOM} } }`,
  LiveSystem: "subscription ScenarioSystemSubscription { system { status } }",
  LiveProgress: `subscription ScenarioProgressSubscription {
    player(id: "Kitchen") { id nowPlaying { progress { positionMs } } }
  }`,
  LiveEvents: `subscription ScenarioEventsSubscription {
    events(kinds: [VOLUME_CHANGED]) { ... on PlayerEvent { player { id model } } }
  }`,
  Model: `query ScenarioModelQuery($id: ID!) { node(id: $id) { ... on Node { id } ... on Player { model } } }`,
  SetVolume: `mutation ScenarioVolumeMutation($level: Int!) { setVolume(player: "Patio", level: $level) { id volume } }`,
  Queue: `query ScenarioQueueQuery($first: Int = 2, $after: String) {
    player(id: "Bedroom") { id queue { ${queue("first: $first, after: $after")} } }
  }`,
  LiveQueue: `subscription ScenarioQueueSubscription { queue(player: "Bedroom") { ${queue("first: 2")} } }`,
  Folder: `query ScenarioFolderQuery($id: ID!, $first: Int = 2, $after: String) {
    node(id: $id) {
      ... on Node { id }
      ... on Browsable {
        items(first: $first, after: $after) @connection(key: "Scenario_items") {
          edges { cursor node { id name options } }
          ${PAGE_INFO}
        }
      }
    }
  }`,
  Search: `query ScenarioSearchQuery($text: String!) {
    search(text: $text, criteria: ["Album"]) { items { edges { node { id name options } } } }
  }`,
};

export type Name = keyof typeof DOCUMENTS;

export const plain = (name: Name) => DOCUMENTS[name].replace(/@connection\(.*?\)/g, "");
