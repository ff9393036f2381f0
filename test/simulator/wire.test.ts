import { expect, test } from "vitest";
import { COMMAND_NAMES } from "../../src/simulator/commands/evaluate.ts";
import { Controller, type Fields, isInterim, startHouse } from "./controller.ts";

test("knows every command of each chapter of the protocol", () => {
  const counts = ["system/", "player/", "group/", "browse/"].map(
    (chapter) => COMMAND_NAMES.filter((name) => name.startsWith(chapter)).length,
  );
  expect(counts).toEqual([7, 26, 10, 15]);
});

test("lists players as devices do, with numbers for ids and a gid only while grouped", async () => {
  const { controller, kitchen } = await startHouse();
  const players = await controller.list("player/get_players");
  expect(players.map(({ name, gid }) => [name, gid])).toEqual([
    ["Living Room", undefined],
    ["Kitchen", kitchen],
    ["Dining Room", kitchen],
    ["Bedroom", undefined],
    ["Office", undefined],
    ["Patio", undefined],
  ]);
  expect(players[1]).toMatchObject({ pid: -451004794, ip: "127.0.0.1", network: "wifi", lineout: 0 });
  expect((await controller.ask(`player/get_player_info?pid=${kitchen}`)).payload).toEqual(players[1]);
});

test("echoes SEQUENCE only where devices do", async () => {
  const { controller, patio } = await startHouse();
  expect(await controller.message(`player/volume_up?SEQUENCE=1&pid=${patio}`)).toBe(`SEQUENCE=1&pid=${patio}`);
  expect(await controller.message("browse/browse?sid=1024&sequence=2")).toBe("sid=1024&sequence=2&returned=1&count=1");
  expect(await controller.message(`player/get_volume?pid=${patio}&SEQUENCE=3`)).toBe(`pid=${patio}&level=45`);
  expect(await controller.message("system/heart_beat?SEQUENCE=4")).toBe("");
  expect(await controller.message("player/get_mute?pid=7&SEQUENCE=5")).toBe("eid=2&text=ID Not Valid&pid=7");
});

test("echoes the password in the interim reply to a sign-in, and unescapes only three characters", async () => {
  const { controller, simulator } = await startHouse();
  simulator.account.password = "a!b$c&d";
  expect(await controller.message("system/sign_in?un=demo@example.com&pw=a%21b%24c%26d")).toMatch(/^eid=6&/);
  expect(await controller.message("system/sign_in?un=demo@example.com&pw=a!b$c%26d")).toBe(
    "signed_in&un=demo@example.com",
  );
  expect(controller.frames.findLast(isInterim)?.message).toBe("command under process&un=demo@example.com&pw=a!b$c%26d");
});

test.each([
  ["player/dance", 1],
  ["player/get_volume", 3],
  ["player/get_volume?pid=kitchen", 2],
  ["player/set_volume?pid=$Patio&level=101", 9],
  ["player/set_volume?pid=$Patio&level=loud", 9],
  ["player/volume_up?pid=$Patio&step=11", 9],
  ["player/set_play_mode?pid=$Patio", 3],
  ["player/set_play_state?pid=$Patio&state=play", 14],
  ["player/set_play_state?pid=$Office&state=pause", 15],
  ["player/play_next?pid=$Office", 15],
  ["player/get_quickselects?pid=$Patio", 15],
  ["player/get_queue?pid=$Kitchen&range=0%2C99", 3],
  ["player/get_queue?pid=$Kitchen&range=5,2", 9],
  ["player/play_queue?pid=$Kitchen&qid=0", 9],
  ["player/clear_queue?pid=$Patio", 4],
  [`player/save_queue?pid=$Kitchen&name=${"x".repeat(129)}`, 9],
  ["group/get_volume?gid=$Patio", 2],
  ["group/set_group?pid=$Patio", 12],
  ["group/set_group?pid=$Patio,$Patio", 3],
  ["browse/browse?sid=1024&range=0,9", 3],
  ["browse/browse?sid=1024&cid=nothing", 2],
  ["browse/browse?sid=5", 12],
  ["browse/add_to_queue?pid=$Patio&sid=1024&cid=artists&aid=1", 14],
  ["browse/play_preset?pid=$Patio&preset=99", 9],
  ["browse/play_input?pid=$Patio&input=inputs/phono", 9],
  ["browse/set_service_option?option=21", 15],
  ["system/sign_in?un=nobody&pw=demo", 10],
])("refuses %s with error %i", async (template, eid) => {
  const { controller, simulator } = await startHouse();
  const reply = await controller.ask(template.replace(/\$(\w+)/g, (_, name) => String(simulator.player(name).pid)));
  expect(reply).toMatchObject({ result: "fail", message: expect.stringMatching(`^eid=${eid}&text=`) });
  expect(await controller.events()).toEqual([]);
});

test("sends events after the reply, and only to registered sockets", async () => {
  const { controller, speaker, patio } = await startHouse();
  const unregistered = await Controller.connect(speaker);
  await controller.ask(`player/set_mute?pid=${patio}&state=on`);
  expect(controller.frames[0]?.command).toBe("player/set_mute");
  expect(await controller.events()).toEqual([`player_volume_changed pid=${patio}&level=40&mute=on`]);
  expect(await unregistered.events()).toEqual([]);
});

test("reads a command that arrives a byte at a time", async () => {
  const { controller, clock } = await startHouse();
  const reply = controller.next((frame) => frame.payload !== undefined);
  for (const byte of Buffer.from("heos://browse/search?sid=1024&scid=2&search=夜\r\n")) {
    controller.socket.write(Buffer.of(byte));
    await clock.settle();
  }
  expect(((await reply).payload as Fields[]).map(({ name }) => name)).toEqual(["夜の図書館"]);
});

test("prettifies only the socket that asked", async () => {
  const { controller, speaker } = await startHouse();
  const other = await Controller.connect(speaker);
  await controller.ask("system/prettify_json_response?enable=on");
  await Promise.all([controller.ask("system/heart_beat"), other.ask("system/heart_beat")]);
  expect(controller.lines.at(-1)).toContain("\n");
  expect(other.lines.at(-1)).not.toContain("\n");
});

test("takes a line that ends in LF alone, and group commands in the player chapter, unless it is strict", async () => {
  const { controller, simulator } = await startHouse();
  controller.socket.write("heos://player/get_groups\n");
  const reply = await controller.next(({ command }) => command === "player/get_groups");
  expect(reply.payload).toEqual(await controller.list("group/get_groups"));
  simulator.quirks.strictSyntax = true;
  expect(await controller.message("player/get_groups")).toMatch(/^eid=1&/);
});
