/** The tabs that GraphiQL opens with. Each runs as it is on the simulated house. */
export const TOUR: readonly string[] = [
  `# Your rooms. Ctrl+Enter runs it.
# A token goes under Headers, in each tab:
# { "authorization": "Bearer TOKEN" }
query Rooms {
  system { status speaker problem }
  players {
    name
    playState
    volume
    nowPlaying { title artist station }
    group { name }
  }
}
`,
  `# Sources and containers nest to any depth.
# Give an id to node(id:) or playMedia.
query Browse {
  source(id: "Local Music") {
    items {
      nodes {
        name
        ... on Browsable {
          items(first: 10) {
            totalCount
            nodes { __typename id name playable }
            pageInfo { hasNextPage endCursor }
          }
        }
      }
    }
  }
  favorites { nodes { id name } }
}
`,
  `# All sources that can be searched, at once.
query Search {
  search(text: "light", criteria: ["Album", "Track"]) {
    source { name }
    criterion { name }
    items(first: 5) {
      totalCount
      nodes { id name }
    }
  }
}
`,
  `# A room can be given by its name.
# Each result shows the effect.
mutation Control {
  setVolume(player: "Kitchen", level: 45) { name volume }
  joinGroup(player: "Patio", to: "Kitchen") {
    name
    group { name }
  }
}
`,
  `# The present value, then each change.
# Leave it running, and change the Kitchen
# in the remote (at /) or on the speaker.
subscription Watch {
  player(id: "Kitchen") {
    volume
    playState
    nowPlaying {
      title
      progress { positionMs durationMs }
    }
  }
}
`,
];
