import type { Player } from "../../../src/simulator/house/player.ts";
import type { Simulator } from "../../../src/simulator/simulator.ts";

/** A subscription, and what its latest result must be once the house is calm. */
export interface View {
  readonly query: string;
  truth(simulator: Simulator): unknown;
}

const STATES = { play: "PLAYING", pause: "PAUSED", stop: "STOPPED", unknown: "UNKNOWN" };
const REPEATS = { off: "OFF", on_all: "ALL", on_one: "ONE" };

const byName = <Named extends { name: string }>(all: readonly Named[]): Named[] =>
  all.toSorted((a, b) => a.name.localeCompare(b.name));

function playerTruth({ name, pid, volume, muted, state, repeat, shuffle, nowPlaying, playback, ...rest }: Player) {
  const isStation = nowPlaying?.kind === "station";
  return {
    name,
    pid,
    online: rest.online,
    volume,
    muted,
    shuffle,
    playState: STATES[state],
    repeat: REPEATS[repeat],
    nowPlaying: nowPlaying && { station: isStation ? nowPlaying.name : null, queuePosition: playback.qid || null },
  };
}

const queueView = (room: string): View => ({
  query: `subscription { queue(player: "${room}") { items(first: 100) { nodes { title } } } }`,
  truth: (simulator) => {
    const nodes = simulator.player(room).queue.map(({ name }) => ({ title: name }));
    return { queue: { items: { nodes: nodes.slice(0, 100) } } };
  },
});

export const VIEWS: readonly View[] = [
  {
    query: `subscription {
      players { name pid online volume muted shuffle playState repeat nowPlaying { station queuePosition } }
    }`,
    truth: ({ players }) => ({ players: byName(players).map(playerTruth) }),
  },
  {
    query: "subscription { groups { name volume muted players { name } } }",
    truth: ({ groups }) => ({
      groups: byName(groups).map(({ name, volume, muted, players }) => ({
        name,
        volume,
        muted,
        players: players.map((player) => ({ name: player.name })),
      })),
    }),
  },
  {
    query: "subscription { system { status problem } }",
    truth: () => ({ system: { status: "CONNECTED", problem: null } }),
  },
  ...["Kitchen", "Bedroom", "Patio"].map(queueView),
];
