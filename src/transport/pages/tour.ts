/** The tabs that GraphiQL opens with. Each runs as it is on the simulated house. */
export const TOUR: readonly string[] = [
  `# Your rooms, answered from memory. Press Ctrl+Enter to run it.
# If the server has a token, put it under Headers, below:
#   { "authorization": "Bearer TOKEN" }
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
  `# Sources hold sources and containers, to any depth.
# Give any id to container(id:) or playMedia(media:).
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
  `# Every source that can be searched, at once.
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
  `# A room can be given by its name. Each result shows the effect.
mutation Control {
  setVolume(player: "Kitchen", level: 30) { name volume }
  joinGroup(player: "Patio", to: "Kitchen") {
    name
    group { name }
  }
}
`,
  `# The present value at once, then a new one whenever a selected field changes.
# Leave it running, and change the Kitchen in the remote (at /) or on the speaker.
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
