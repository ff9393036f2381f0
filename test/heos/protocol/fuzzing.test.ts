import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ERROR_CODES } from "../../../src/errors/failure.ts";
import type { Command } from "../../../src/heos/protocol/command.ts";
import { browse, getAlbumImages, getSources } from "../../../src/heos/protocol/commands/browse.ts";
import { getGroups } from "../../../src/heos/protocol/commands/group.ts";
import * as player from "../../../src/heos/protocol/commands/player.ts";
import { getQueue } from "../../../src/heos/protocol/commands/queue.ts";
import { getSearchCriteria, multiSearch, search } from "../../../src/heos/protocol/commands/search.ts";
import { createStation } from "../../../src/heos/protocol/commands/service-options.ts";
import { checkAccount, signIn } from "../../../src/heos/protocol/commands/system.ts";
import { volumeCommands } from "../../../src/heos/protocol/commands/volume.ts";
import { refusalOf } from "../../../src/heos/protocol/errors.ts";
import { verbatim } from "../../../src/heos/protocol/escaping.ts";
import { EVENT_KINDS, parseEvent } from "../../../src/heos/protocol/events.ts";
import { type Frame, parseFrame } from "../../../src/heos/protocol/frames.ts";

const SEEDED = { seed: 1255, numRuns: 400 };
const oneOfWords = (words: string) => fc.constantFrom(...words.split(/\s+/));

// Random keys and words would never get past the first check, so these are the protocol's own, and some traps.
const word = oneOfWords(`on off yes no play song station album leader wired on_all update_exist inputs/x 127.0.0.1 0 1
  2 -1 36.0 101 1e999 NaN 4294967296 '7' %26 (1,2,0,0) (1-2,,0) (1,2,-1),(1,2,1) constructor __proto__ toString`);
const messageKey = oneOfWords(`pid gid level mute state repeat shuffle cur_pos duration error signed_in un eid
  syserrno text count stats url __proto__`);
const message = fc
  .array(fc.tuple(messageKey, fc.oneof(word, fc.string())), { maxLength: 25, size: "max" })
  .map((parts) => parts.map((part) => part.join("=")).join("&"));
const payloadKey = oneOfWords(`pid gid sid qid cid mid scid id name song type container playable players role images
  image_url width ip network lineout control serial update available play browse toString`);
const scalar = fc.oneof(word, fc.integer(), fc.double(), fc.constantFrom(null, true, "", "x".repeat(5000), [], {}));
const entryOf = (value: fc.Arbitrary<unknown>) => fc.dictionary(payloadKey, value, { maxKeys: 16, size: "max" });
const entry = entryOf(fc.oneof({ arbitrary: scalar, weight: 5 }, fc.array(entryOf(scalar), { maxLength: 2 })));
const payload = fc.oneof(scalar, entry, fc.array(fc.oneof(entry, scalar), { maxLength: 4 }));

function frameOf(command: string, text: string, rest: object = {}): Frame {
  const frame = parseFrame(JSON.stringify({ heos: { command, result: "success", message: text }, ...rest }));
  if (!frame) throw new Error("Not a frame");
  return frame;
}

/** What GraphQL could not carry, or a client should never see. */
function flawsOf(value: unknown, key = ""): unknown[] {
  if (typeof value === "object") return Object.entries(value ?? {}).flatMap(([name, each]) => flawsOf(each, name));
  const isSound =
    typeof value === "boolean" ||
    (typeof value === "string" && value !== "" && value.length <= 4096) ||
    (typeof value === "number" && (key.endsWith("Ms") ? Number.isFinite(value) : value === (value | 0))) ||
    (value === undefined && key === "username");
  return isSound ? [] : [{ key, value }];
}

describe("the frame parser", () => {
  const GOOD = '{"heos": {"command": "player/get_volume", "result": "success", "message": "pid=1&level=20"}}';

  it("gives a sound frame or null for any line", () => {
    const damaged = fc
      .tuple(fc.nat(GOOD.length), fc.nat(5), fc.string({ unit: "binary", maxLength: 3 }))
      .map(([at, cut, text]) => GOOD.slice(0, at) + text + GOOD.slice(at + cut));
    const field = fc.oneof(fc.jsonValue({ maxDepth: 2 }), oneOfWords("success fail event/x"));
    const mistyped = fc
      .record({ command: field, result: field, message: field })
      .map((heos) => JSON.stringify({ heos }));
    const frames = fc.sample(fc.oneof(fc.string({ unit: "binary" }), fc.json(), damaged, mistyped), {
      ...SEEDED,
      numRuns: 3000,
    });
    const shapes = frames.map(parseFrame).map((frame) => frame && `${frame.kind} ${typeof frame.name}`);
    expect(new Set(shapes)).toEqual(new Set([null, "success string", "failure string", "event string"]));
  });

  it("takes the forms that only the specification prints, and keeps a URL out of the message", () => {
    expect(frameOf(" player/ get_volume ", "pid='-1'&signed_in&url=http://127.0.0.1/?a=1&level=9")).toMatchObject({
      name: "player/get_volume",
      message: { pid: "-1", signed_in: "" },
    });
    expect(frameOf("browse/play_stream", "url=x&eid=2").message.eid).toBeUndefined();
  });
});

describe("any message", () => {
  it("makes an event with sound values, or one that is marked as garbled", () => {
    const name = oneOfWords(`sources_changed players_changed groups_changed player_state_changed user_changed
      player_now_playing_changed player_now_playing_progress player_playback_error player_queue_changed
      player_volume_changed repeat_mode_changed shuffle_mode_changed group_volume_changed constructor`);
    const sound = fc.constantFrom("", "&pid=1&gid=1&level=5&mute=on&repeat=off&shuffle=on&cur_pos=0");
    const events = fc
      .sample(fc.tuple(name, message, sound), { ...SEEDED, numRuns: 2000 })
      .map(([event, text, rest]) => parseEvent(frameOf(`event/${event}`, text + rest)));
    expect(flawsOf(events)).toEqual([]);
    expect(new Set(events.map((event) => event?.kind))).toEqual(new Set([...EVENT_KINDS, "GARBLED", undefined]));
  });

  it("makes a refusal with a known code", () => {
    fc.assert(
      fc.property(message, (text) => {
        const { code, details } = refusalOf("browse/browse", frameOf("browse/browse", text));
        expect([code in ERROR_CODES, flawsOf(details)]).toEqual([true, []]);
      }),
      SEEDED,
    );
  });
});

describe("any reply", () => {
  const replies = fc.sample(fc.record({ text: message, payload, options: payload }), SEEDED);
  const commands: Command<unknown>[] = [
    browse(1, null, 0),
    getAlbumImages(1, verbatim("a")),
    getSources(false),
    getGroups(),
    player.getPlayers(),
    player.getPlayState(1),
    player.getNowPlaying(1),
    player.getPlayMode(1),
    player.getQuickSelects(1),
    player.checkUpdate(1),
    getQueue(1, 0),
    getSearchCriteria(1),
    search(1, 1, "a", 0),
    multiSearch([1], [1], "a"),
    createStation(1, "a", "ARTIST"),
    checkAccount(),
    signIn("me", "secret"),
    volumeCommands("player", 1).getVolume(),
    volumeCommands("group", 1).getMute(),
  ];

  it.each(commands)("to $name is read into sound values", ({ name, parse }) => {
    expect(flawsOf(replies.map(({ text, ...rest }) => parse(frameOf(name, text, rest))))).toEqual([]);
  });
});
