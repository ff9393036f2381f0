import { describe, expect, it } from "vitest";
import { unreadParts } from "../../src/doctor/findings/unread.ts";
import { reportOf } from "../../src/doctor/report.ts";
import type { Frame } from "../../src/heos/protocol/frames.ts";
import { fields, oneOf } from "../../src/heos/protocol/values.ts";
import type { Simulator } from "../../src/simulator/simulator.ts";
import { startSpeakers } from "../support/house.ts";
import { editPayload, runDoctor, whenListening } from "./support.ts";

async function examineWith(prepare: (simulator: Simulator) => unknown) {
  const { clock, simulator } = await startSpeakers({ players: 1 });
  prepare(simulator);
  return runDoctor(clock, [simulator.address], { listenMs: 1000 });
}

const notUnderstood = async (prepare: (simulator: Simulator) => unknown) =>
  (await examineWith(prepare)).section("Not understood");

describe("the report lists", () => {
  it.each([
    [{ battery: 80 }, 'unknown field "battery" in payload[]'],
    [{ network: "powerline" }, 'payload[].network is "powerline"'],
    [{ lineout: 7 }, "payload[].lineout is 7"],
    [{ ip: "den.local" }, 'payload[].ip is "den.local"'],
    [{ model: { maker: "Denon" } }, "payload[].model is an object"],
  ])("a player with %j", async (changes, finding) => {
    const findings = await notUnderstood((simulator) => editPayload(simulator, "player/get_players", changes));
    expect(findings).toEqual([`player/get_players: ${finding}`]);
  });

  it.each([
    ["player/get_volume", { message: "level=150" }, 'message.level is "150"'],
    ["player/get_volume", { message: "" }, 'the message lacks "level"'],
    ["player/get_volume", { message: "level=5&db=-40" }, 'unknown field "db" in message'],
    ["player/get_play_state", { message: "state=buffering" }, 'message.state is "buffering"'],
    ["player/get_now_playing_media", { payload: ["a song"] }, "payload is a list"],
    [
      "player/get_queue",
      { message: "count=1", payload: [{ song: "A" }, { song: "B" }, { song: "C" }] },
      'message.count is "1"',
    ],
    ["player/get_queue", { payload: [{ song: "A", image_url: "(null)" }] }, 'payload[].image_url is "(null)"'],
    ["player/get_queue", { payload: { song: "One" } }, "payload is an object"],
    ["player/get_quickselects", { payload: [{ name: "No id" }] }, "an entry of the list is of no use"],
  ])("%s answered with %j, and names the room", async (command, reply, finding) => {
    const findings = await notUnderstood((simulator) =>
      simulator.override(command, (exchange) => exchange.reply(reply)),
    );
    expect(findings).toEqual([`${command}: ${finding} [Living Room]`]);
  });

  it("a player without a name, and one that a speaker on a network places on this machine", async () => {
    const examination = await examineWith((simulator) => editPayload(simulator, "player/get_players", { name: "" }));
    expect(examination.section("Not understood")).toEqual([expect.stringContaining("a player has no name [Player ")]);
    // Tests have only loopback, so the address of this end is made up. Nothing is dialled.
    const house = examination.house && { ...examination.house, localAddress: "192.0.2.7" };
    expect(reportOf({ ...examination, house }).join()).toContain("a player has the address 127.0.0.1");
  });

  it("an option that the server does not know", async () => {
    const reply = {
      payload: { type: "song", song: "One" },
      options: [{ play: [{ id: 11 }, { id: 10, name: "New" }] }],
    };
    const findings = await notUnderstood((simulator) =>
      simulator.override("player/get_now_playing_media", (exchange) => exchange.reply(reply)),
    );
    expect(findings).toEqual(["player/get_now_playing_media: options[].play[].id is 10 [Living Room]"]);
  });

  it("error numbers that the server does not know, and not those that it does", async () => {
    const { section } = await examineWith((simulator) => {
      simulator.override("player/get_volume", (exchange) => exchange.fail(77));
      simulator.override("player/get_mute", (exchange) => exchange.fail(12, -519));
      simulator.override("player/get_play_mode", (exchange) => exchange.fail(12, -1061));
    });
    expect(section("Not understood")).toEqual([
      'player/get_volume: unknown error "77" [Living Room]',
      'player/get_mute: unknown system error "-519" [Living Room]',
    ]);
    expect(section("Failed reads")).toEqual([
      "player/get_volume: refused, for an unknown reason (error 77) [Living Room]",
      "player/get_mute: refused, it had a system error (error 12, -519) [Living Room]",
      "player/get_play_mode: refused, the music service is not linked to this HEOS account (error 12, -1061) [Living Room]",
    ]);
  });

  it("garbage, stray replies and additions to frames, each once", async () => {
    const findings = await notUnderstood((simulator) => {
      Object.assign(simulator.quirks, { sendsGarbage: true, paddingBytes: 4 });
      simulator.override("player/get_mute", (exchange) => {
        exchange.sendRaw('{"heos": {"command": "player/get_bass", "result": "success", "message": ""}}\r\n');
        exchange.proceed();
      });
    });
    expect(findings).toEqual([
      expect.stringMatching(/^a line that is not a HEOS frame \[\d+ times\]$/),
      expect.stringMatching(/^unknown field "padding" in a frame \[\d+ times\]$/),
      'a reply to "player/get_bass" that nobody waited for',
    ]);
  });

  it("unknown events, and events with unreadable or new values", async () => {
    const findings = await notUnderstood((simulator) =>
      whenListening(simulator, () => {
        simulator.emit("player_battery_changed", "pid=1");
        simulator.emit("player_volume_changed", "pid=1&level=loud&mute=off");
        simulator.emit("player_state_changed", "pid=1&state=buffering");
        simulator.emit("player_queue_changed", "pid=1&reason=edit");
        simulator.emit("player_now_playing_progress", "pid=1&cur_pos=0&duration=0");
        simulator.emit("user_changed", "signed_out&un=Unknown");
      }),
    );
    expect(findings).toEqual([
      'unknown event "event/player_battery_changed"',
      expect.stringMatching(/^event\/player_volume_changed: a value cannot be read \(.*level "loud"/),
      'event/player_state_changed: message.state is "buffering"',
      'event/player_queue_changed: unknown field "reason" in message',
    ]);
  });
});

describe("the report leaves out", () => {
  it("odd values that the server does understand", async () => {
    const findings = await notUnderstood((simulator) => {
      editPayload(simulator, "player/get_players", { lineout: 0, network: "unknown", serial: "" });
      simulator.override("player/get_volume", (exchange) => exchange.reply({ message: "level=36.0" }));
      simulator.override("player/get_play_state", (exchange) => exchange.reply({ message: "state=unknown" }));
      simulator.override("player/get_now_playing_media", (exchange) => exchange.reply({ payload: {}, options: [] }));
      const payload = [{ container: "yes", type: "album", name: "Both ids", cid: "1", mid: "2" }];
      simulator.override("browse/browse", (exchange) => exchange.reply({ message: "returned=1&count=0", payload }));
    });
    expect(findings).toEqual([]);
  });

  it("values that may hold credentials", async () => {
    const { report } = await examineWith((simulator) => {
      editPayload(simulator, "player/get_players", { token: "hunter2", network: "http://a:hunter2@127.0.0.1/" });
      const heos = { command: "player/get_mute", result: "fail", message: "eid=99&text=bad key hunter2" };
      simulator.override("player/get_mute", (exchange) =>
        exchange.sendRaw(`hunter2\r\n${JSON.stringify({ heos })}\r\n`),
      );
    });
    expect(report).toContain("payload[].network is a text of 27 characters");
    expect(report).not.toContain("hunter2");
  });
});

describe("what counts as understood", () => {
  const frame: Frame = {
    kind: "success",
    name: "player/get_tone",
    message: {},
    payload: { tone: "warm" },
    options: [],
  };
  const readerOf = (tones: Record<string, number>) => (reply: Frame) => oneOf(tones, fields(reply.payload).tone);

  it("follows the reader, with no list to keep up", () => {
    expect(unreadParts(frame, (reply) => fields(reply.payload).bass)).toEqual(['unknown field "tone" in payload']);
    expect(unreadParts(frame, readerOf({ flat: 0 }))).toEqual(['payload.tone is "warm"']);
    expect(unreadParts(frame, readerOf({ flat: 0, warm: 1 }))).toEqual([]);
  });
});
