import { describe, expect, it } from "vitest";
import { encodeId } from "../../src/ids/encoding.ts";
import { PLAY_MEDIA } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";

const PLAYLIST = encodeId("Container", 1025, "1");

/** Each takes its text as `$x`. */
const TEXTS = [
  "query ($x: String!) { search(text: $x) { all { id } } }",
  'query ($x: String!) { source(id: 6) { search(text: $x, by: "Track") { all { id } } } }',
  'mutation ($x: String!) { saveQueue(player: "Bedroom", name: $x) { id } }',
  `mutation ($x: String!) { renamePlaylist(playlist: "${PLAYLIST}", name: $x) { id } }`,
  'mutation ($x: String!) { createStation(source: "Pandora", text: $x) { id } }',
  'mutation ($x: String!) { playInput(player: "Office", input: $x) { id } }',
  'mutation ($x: String!) { signIn(username: $x, password: "a") { status } }',
];
const OTHER_TEXTS = [
  'mutation ($x: String!) { signIn(username: "a", password: $x) { status } }',
  'mutation ($x: String!) { playUrl(player: "Patio", url: $x) { id } }',
  'mutation ($x: String) { clearQueue(player: "Bedroom", ifVersion: $x) { version } }',
  'query ($x: String!) { search(text: "a", criteria: [$x]) { all { id } } }',
  "query ($x: String) { favorites(after: $x) { totalCount } }",
  "query ($x: ID!) { player(id: $x) { id } }",
];

/** Checks that each case is BAD_INPUT with a message that matches, and that no command was sent. */
async function expectRefused(cases: [operation: string, variables: Record<string, unknown>, cause: RegExp][]) {
  const { failure, commands } = await startHouse();
  for (const [operation, variables, cause] of cases) {
    expect(await failure(operation, variables), operation).toEqual({
      code: "BAD_INPUT",
      message: expect.stringMatching(cause),
    });
  }
  expect(commands()).toEqual([]);
}

describe("bad input is refused before anything is sent:", () => {
  it.each(["\r", "\n", "\0"])("%j in any text", (character) => {
    const x = `http://127.0.0.1/${character}heos://system/reboot`;
    return expectRefused(
      [...TEXTS, ...OTHER_TEXTS].map((operation) => [operation, { x }, /line break \(CR or LF\) or NUL/]),
    );
  });

  it("a line break inside a forged id or cursor", () => {
    const evil = "1\r\nheos://system/reboot";
    const play = 'mutation ($x: ID!) { playMedia(player: "Patio", media: $x) { id } }';
    return expectRefused([
      [play, { x: encodeId("Track", 1024, evil, "name", "cid") }, /line break/],
      [play, { x: encodeId("Station", 3, "mid", evil) }, /line break/],
      [
        "query ($x: ID!) { container(id: $x) { items { totalCount } } }",
        { x: encodeId("Container", 6, evil) },
        /line break/,
      ],
      ["query ($x: String) { favorites(after: $x) { totalCount } }", { x: encodeId("Cursor", evil) }, /line break/],
    ]);
  });

  it("a name or search that is empty or over 128 characters", () =>
    expectRefused(
      TEXTS.flatMap((operation) => [
        [operation, { x: "é".repeat(129) }, /has 129 characters; the most is 128/],
        [operation, { x: "  " }, /must not be empty/],
      ]),
    ));

  it("text that is short enough in characters, but would make too long a line", () =>
    expectRefused([
      [
        'mutation ($x: String!) { saveQueue(player: "Bedroom", name: $x) { id } }',
        { x: "🎵".repeat(128) },
        /bytes, and a speaker survives/,
      ],
      [
        'mutation ($x: String!) { signIn(username: "a", password: $x) { status } }',
        { x: "&".repeat(200) },
        /^[^&%]*survives[^&%]*$/,
      ],
      [
        'mutation ($x: ID!) { playMedia(player: "Patio", media: $x) { id } }',
        { x: encodeId("Track", 6, "m".repeat(600)) },
        /too long/,
      ],
    ]));

  it("an id of the wrong type, or a damaged one", () =>
    expectRefused([
      ["query ($x: ID!) { player(id: $x) { id } }", { x: PLAYLIST }, /of type Container, where a Player is needed/],
      [
        "query ($x: ID!) { container(id: $x) { id } }",
        { x: encodeId("Source", 3) },
        /of type Source, where a Container/,
      ],
      ["mutation ($x: ID!) { addToFavorites(station: $x) { id } }", { x: PLAYLIST }, /where a Station is needed/],
      [
        "mutation ($x: ID!) { deletePlaylist(playlist: $x) }",
        { x: encodeId("Container", 6, "a", "Album") },
        /not a HEOS playlist/,
      ],
      [
        'mutation ($x: ID!) { playMedia(player: "Patio", media: $x) { id } }',
        { x: encodeId("Player", 1) },
        /playable Media/,
      ],
      [
        'mutation ($x: ID!) { playMedia(player: "Patio", media: $x) { id } }',
        { x: encodeId("Track", "6&x=1", "m") },
        /damaged/,
      ],
      ["query ($x: String) { favorites(after: $x) { totalCount } }", { x: PLAYLIST }, /must be a cursor/],
    ]));

  it("a number out of range", () =>
    expectRefused([
      ["{ favorites(first: 1001) { totalCount } }", {}, /first must be from 0 to 1000, not 1001/],
      ['{ player(id: "Patio") { queue { items(first: -1) { totalCount } } } }', {}, /first must be/],
      ["{ favorites(first: 2000000000) { nodes { id name } } }", {}, /first must be/],
      ['mutation { playFavorite(player: "Patio", preset: 0) { id } }', {}, /preset must be 1 or more/],
      ['mutation { playQuickSelect(player: "Living Room", slot: 7) { id } }', {}, /slot must be from 1 to 6/],
      ['mutation { saveQuickSelect(player: "Living Room", slot: 0) { id } }', {}, /slot must be/],
      ['mutation { playQueueItem(player: "Bedroom", position: 0) { id } }', {}, /position must be 1 or more/],
      ['mutation { removeFromQueue(player: "Bedroom", positions: []) { version } }', {}, /positions must not be empty/],
      ['mutation { moveInQueue(player: "Bedroom", positions: [1], to: -1) { version } }', {}, /to must be 1 or more/],
    ]));

  it("a URL that is not on the web", () =>
    expectRefused(
      ["file:///etc/passwd", "javascript:alert(1)", "127.0.0.1/a.mp3", "http://", ""].map((x) => [
        'mutation ($x: String!) { playUrl(player: "Patio", url: $x) { id } }',
        { x },
        /complete http or https URL/,
      ]),
    ));
});

describe("bad input changes nothing:", () => {
  it("a position past the end of the queue", async () => {
    const { failure, commands } = await startHouse();
    expect(await failure('mutation { removeFromQueue(player: "Bedroom", positions: [1, 7]) { version } }')).toEqual({
      code: "BAD_INPUT",
      message: "positions must be from 1 to 6, not 7.",
    });
    expect(commands()).toEqual(["player/get_queue"]);
  });

  it("a forged id that tries to add an argument", async () => {
    const { failure, simulator } = await startHouse();
    await failure(PLAY_MEDIA, { player: "Patio", media: encodeId("Station", 3, "s1&url=http://127.0.0.1/x") });
    expect(Object.keys(simulator.traffic.all("browse/play_stream")[0]?.args ?? {})).toEqual(["pid", "sid", "mid"]);
  });
});
