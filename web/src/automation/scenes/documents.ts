import { graphql } from "../../gql/index.ts";

export const WATCH_SCENES = graphql(`
  subscription WatchScenes { scenes { ...SavedScene } }

  fragment SavedScene on Scene { id name players { id name } }
`);

export const SAVE_SCENE = graphql(`
  mutation SaveScene($name: String!, $players: [ID!]!) { saveScene(name: $name, players: $players) { id } }
`);

export const APPLY_SCENE = graphql(`mutation ApplyScene($scene: ID!) { applyScene(scene: $scene) { id } }`);

export const DELETE_SCENE = graphql(`mutation DeleteScene($scene: ID!) { deleteScene(scene: $scene) }`);
