import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { EVENT_KINDS } from "../../src/heos/protocol/events.ts";
import { COMMAND_NAMES } from "../../src/simulator/commands/evaluate.ts";
import { PLAY_MEDIA } from "../support/documents.ts";
import { startServer, startSpeakers } from "../support/house.ts";
import { idAt } from "../support/library.ts";

const NEVER_SENT = {
  "system/prettify_json_response": "for people typing by hand, and it breaks line framing",
  "player/get_player_info": "get_players gives the same for all players at once",
  "group/get_group_info": "get_groups gives the same for all groups at once",
  "browse/get_source_info": "get_music_sources gives the same for all sources at once",
  "browse/get_service_options": "obsolete: get_now_playing_media carries the options",
  ...Object.fromEntries(
    ["set_volume", "volume_up", "volume_down", "set_mute", "toggle_mute"].map((name) => [
      `group/${name}`,
      "each member is set by itself, which keeps the balance and the limits",
    ]),
  ),
};

it("reaches every command through the graph, but for the redundant ones", async () => {
  const { clock, simulator } = await startSpeakers();
  const client = await startServer(clock, { speakers: [simulator.address] });
  await clock.until(client.server.ready);
  const run = (operation: Parameters<typeof client.run>[0], variables?: Record<string, unknown>) =>
    clock.until(client.run(operation, variables));

  const album = await idAt(client, "Napster", "New Releases", "Tidewater");
  await run(
    `query ($album: ID!) {
      player(id: "Living Room") { updateAvailable quickSelects { name } queue { items { totalCount } } }
      container(id: $album) { images { url } }
      source(id: "Napster") { search(text: "rain", by: "Track") { items { totalCount } } }
      search(text: "light") { items { totalCount } }
    }`,
    { album },
  );
  await run(PLAY_MEDIA, { player: "Patio", media: album });
  const { saveQueue } = await run('mutation { saveQueue(player: "Patio", name: "Mine") { id } }');
  const group = 'group: "Kitchen + Dining Room"';
  for (const field of [
    'pause(player: "Patio")',
    'playNext(player: "Patio")',
    'playPrevious(player: "Patio")',
    'setPlayMode(player: "Patio", shuffle: true)',
    'setVolume(player: "Patio", level: 20)',
    'adjustVolume(player: "Patio", by: 2)',
    'adjustVolume(player: "Patio", by: -2)',
    'setMuted(player: "Patio", muted: true)',
    'toggleMuted(player: "Patio")',
    `setGroupVolume(${group}, level: 20)`,
    `adjustGroupVolume(${group}, by: 2)`,
    `adjustGroupVolume(${group}, by: -2)`,
    `setGroupMuted(${group}, muted: true)`,
    `toggleGroupMuted(${group})`,
    `ungroup(${group})`,
    'playQueueItem(player: "Patio", position: 3)',
    'moveInQueue(player: "Patio", positions: [2], to: 1)',
    'removeFromQueue(player: "Patio", positions: [1])',
    'clearQueue(player: "Patio")',
    'playFavorite(player: "Patio", preset: 1)',
    'playUrl(player: "Patio", url: "http://127.0.0.1/a.mp3")',
    'playInput(player: "Living Room", input: "CD")',
    'saveQuickSelect(player: "Living Room", slot: 5)',
    'playQuickSelect(player: "Living Room", slot: 1)',
    `renamePlaylist(playlist: "${saveQueue.id}", name: "Ours")`,
    `addToLibrary(media: "${await idAt(client, "Napster", "New Releases", "Golden Static")}")`,
  ]) {
    await run(`mutation { ${field} { __typename } }`);
  }
  await run(`mutation {
    deletePlaylist(playlist: "${saveQueue.id}")
    signOut { status }
    signIn(username: "demo@example.com", password: "demo") { status }
    reboot(player: "Living Room") { name }
  }`);

  const reached = new Set(simulator.traffic.all().map(({ command }) => command));
  expect(COMMAND_NAMES.filter((name) => !reached.has(name)).sort()).toEqual(Object.keys(NEVER_SENT).sort());
});

it("has every command and event on the docs page", () => {
  const page = readFileSync(new URL("../../docs/protocol.md", import.meta.url), "utf8");
  expect([...COMMAND_NAMES, ...EVENT_KINDS].filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
});

it("lists as never sent exactly the commands that are", () => {
  const page = readFileSync(new URL("../../docs/protocol.md", import.meta.url), "utf8");
  const [table = ""] = page.slice(page.indexOf("| Never sent |")).split("\n\n");
  expect(COMMAND_NAMES.filter((name) => table.includes(`\`${name}\``)).sort()).toEqual(Object.keys(NEVER_SENT).sort());
});
