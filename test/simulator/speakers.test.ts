import { expect, test } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { Controller, startHouse } from "./controller.ts";

const REFUSED = { code: "ECONNREFUSED" };

test.each([1, 64])("builds a house of %i distinct rooms", async (count) => {
  const { controller } = await startHouse({ players: count });
  const players = await controller.list("player/get_players");
  for (const key of ["name", "pid", "serial"]) expect(new Set(players.map((player) => player[key])).size).toBe(count);
});

test("rejects a bad number of players, and a port that is in use", async () => {
  const { speaker } = await startHouse();
  await expect(startSimulator({ players: 65 })).rejects.toThrow("1 to 64 players");
  await expect(startSimulator({ port: speaker.port })).rejects.toMatchObject({ code: "EADDRINUSE" });
});

test("closes a 33rd socket", async () => {
  const { simulator, speaker } = await startHouse();
  for (let open = 1; open < 32; open++) await Controller.connect(speaker);
  await (await Controller.connect(speaker)).closed;
  expect(simulator.openSockets).toBe(32);
});

test("a reboot gets no reply, closes the sockets, and is over after five seconds", async () => {
  const { controller, clock, speaker } = await startHouse();
  controller.write("system/reboot");
  await controller.closed;
  expect(controller.frames).toEqual([]);
  await expect(Controller.connect(speaker)).rejects.toMatchObject(REFUSED);
  await clock.advance(5_000);
  expect(await (await Controller.connect(speaker)).names("player/get_players")).toContain("Living Room");
});

// macOS has no loopback address but 127.0.0.1.
test.skipIf(process.platform === "darwin")("a power cut silences one speaker, and the others notice", async () => {
  const { controller, clock, simulator, speaker } = await startHouse({ separateAddresses: true });
  const kitchen = simulator.speaker("Kitchen");
  expect(kitchen.address).toBe(`127.0.0.2:${speaker.port}`);
  speaker.cutPower();
  controller.write("system/heart_beat");
  await clock.settle();
  expect([controller.frames, controller.socket.destroyed]).toEqual([[], false]);
  const [first] = await (await Controller.connect(kitchen)).list("player/get_players");
  expect(first).toMatchObject({ name: "Kitchen", ip: "127.0.0.2" });
  await speaker.restore();
  await controller.closed;
});

test("a hung CLI accepts sockets and answers nothing", async () => {
  const { clock, simulator, speaker } = await startHouse();
  speaker.hang();
  const late = await Controller.connect(speaker);
  late.write("system/check_account");
  await simulator.traffic.next("system/check_account");
  await clock.settle();
  expect(late.frames).toEqual([]);
});

test("a speaker that lost its proxy fails every command without naming it", async () => {
  const { controller, speaker } = await startHouse();
  speaker.loseProxy();
  controller.write("player/get_players");
  expect(await controller.next(() => true)).toEqual({
    command: "",
    result: "fail",
    message: "eid=7&text=no proxy device provided",
  });
});

test("refusing connections leaves open sockets working", async () => {
  const { controller, speaker } = await startHouse();
  speaker.refuseConnections();
  await expect(Controller.connect(speaker)).rejects.toMatchObject(REFUSED);
  expect((await controller.ask("system/heart_beat")).result).toBe("success");
  await speaker.acceptConnections();
  expect(await (await Controller.connect(speaker)).message("system/heart_beat")).toBe("");
});

test("closing leaves no timer and no socket", async () => {
  const { controller, clock, simulator, speaker } = await startHouse();
  simulator.quirks.latencyMs = 1_000;
  controller.write("system/heart_beat");
  await simulator.traffic.next();
  await simulator.close();
  await controller.closed;
  expect([clock.pendingTimers, simulator.openSockets]).toEqual([0, 0]);
  await expect(Controller.connect(speaker)).rejects.toMatchObject(REFUSED);
});
