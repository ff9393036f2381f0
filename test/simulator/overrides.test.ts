import { expect, test } from "vitest";
import { Traffic } from "../../src/simulator/traffic.ts";
import { startHouse } from "./controller.ts";

test("an override replaces a reaction once, or until it is removed", async () => {
  const { controller, simulator } = await startHouse();
  const remove = simulator.override("system/check_account", (exchange) => exchange.reply({ message: "signed_out" }));
  simulator.override("system/check_account", (exchange) => exchange.fail(13), { times: 1 });
  expect(await controller.message("system/check_account")).toMatch(/^eid=13&/);
  expect(await controller.message("system/check_account")).toBe("signed_out");
  remove();
  expect(await controller.message("system/check_account")).toBe("signed_in&un=demo@example.com");
});

test("an override can delay and edit the normal reply for one player", async () => {
  const { controller, clock, simulator, patio, office } = await startHouse();
  simulator.override(
    ({ args }) => args.pid === String(patio),
    (exchange) => exchange.after(800, () => exchange.proceed((frame) => ({ ...frame, payload: "edited" }))),
  );
  const start = clock.now();
  expect((await controller.ask(`player/get_volume?pid=${office}`)).payload).toBeUndefined();
  const reply = await clock.until(controller.ask(`player/get_volume?pid=${patio}`));
  expect(reply).toMatchObject({ message: `pid=${patio}&level=40`, payload: "edited" });
  expect(clock.now() - start).toBe(800);
});

test("an override can apply a write and drop the socket instead of answering", async () => {
  const { controller, simulator, patio } = await startHouse();
  simulator.override("player/volume_up", (exchange) => {
    exchange.applySilently();
    exchange.dropSocket();
  });
  controller.write(`player/volume_up?pid=${patio}`);
  await controller.closed;
  expect(controller.frames.filter(({ result }) => result)).toEqual([]);
  expect(simulator.player("Patio").volume).toBe(45);
});

test("traffic records sockets' commands, and not an outside controller's", async () => {
  const { controller, simulator, patio } = await startHouse();
  simulator.traffic.clear();
  expect(simulator.run(`heos://player/set_volume?pid=${patio}&level=5`).heos.result).toBe("success");
  controller.write(`player/get_volume?pid=${patio}`);
  const received = await simulator.traffic.next("player/get_volume");
  expect(received).toMatchObject({ args: { pid: `${patio}` }, socket: 1, speaker: "Living Room", applied: false });
  expect([...simulator.traffic]).toEqual([received]);
  expect(await controller.events()).toEqual([`player_volume_changed pid=${patio}&level=5&mute=off`]);
});

test("traffic keeps the last 10,000 commands", () => {
  const traffic = new Traffic();
  for (let at = 0; at < 25_000; at++) {
    traffic.record({ command: "system/heart_beat", args: {}, line: "", socket: 1, speaker: "Den", at, applied: false });
  }
  expect([traffic.count(), traffic.all()[0]?.at]).toEqual([10_000, 15_000]);
});

test("made-up events and raw bytes reach registered sockets", async () => {
  const { controller, simulator } = await startHouse();
  simulator.emit("player_queue_changed", "pid=7");
  simulator.sendRaw("nonsense\r\n");
  expect(await controller.events()).toEqual(["player_queue_changed pid=7"]);
  expect(controller.lines).toContain("nonsense");
});
