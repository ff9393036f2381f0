interface Named {
  readonly id: string;
  readonly name: string;
}

interface Template {
  readonly label: string;
  readonly mutation: string;
}

export const DOORBELL = 'mutation { announce(clip: "doorbell") { id } }';

/** Mutations to start from. They use ids, which outlast a change of name. A JSON string is a GraphQL string too. */
export function templatesFor(scenes: readonly Named[], rooms: readonly Named[]): Template[] {
  return [
    { label: "Ring the doorbell everywhere", mutation: DOORBELL },
    { label: "Pause all", mutation: "mutation { pauseAll { id } }" },
    ...scenes.map(({ id, name }) => ({
      label: `Apply “${name}”`,
      mutation: `mutation { applyScene(scene: ${JSON.stringify(id)}) { id } }`,
    })),
    ...rooms.map(({ id, name }) => ({
      label: `Play or pause ${name}`,
      mutation: `mutation { togglePlay(player: ${JSON.stringify(id)}) { id } }`,
    })),
  ];
}
