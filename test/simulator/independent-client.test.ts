import heos, { type HeosCommandAttribute, type HeosEvent, type HeosResponse } from "heos-api";
import { expect, onTestFinished, test } from "vitest";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { TestClock } from "../support/clock.ts";

// heos-api always dials port 1255, so the simulator takes an address that nothing else uses.
const ADDRESS = "127.77.0.1";

test("the npm client heos-api reads, controls and watches the simulator", async ({ skip }) => {
  const simulator = await startSimulator({ address: ADDRESS, port: 1255, clock: new TestClock() }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.syscall !== "listen") throw error;
      return skip(`Cannot listen on ${ADDRESS}:1255 (${error.code})`);
    },
  );
  onTestFinished(() => simulator.close());
  const connection = await heos.connect(ADDRESS);

  const hear = (commandGroup: string, command: string) =>
    new Promise<HeosResponse | HeosEvent>((resolve) => {
      connection.on({ commandGroup, command }, (frame) => {
        if (!JSON.stringify(frame.heos.message).includes("command under process")) resolve(frame);
      });
    });
  const ask = (group: string, command: string, attributes?: HeosCommandAttribute) => {
    const reply = hear(group, command);
    connection.write(group, command, attributes);
    return reply;
  };

  await ask("system", "register_for_change_events", { enable: "on" });
  const { pid } = simulator.player("Patio");
  expect(await ask("player", "get_players")).toHaveProperty(
    "payload.5",
    expect.objectContaining({ name: "Patio", pid }),
  );
  expect(await ask("group", "get_groups")).toHaveProperty("payload.0.name", "Kitchen + Dining Room");
  expect(await ask("browse", "browse", { sid: 1028 })).toHaveProperty("heos.message.parsed.count", 4);

  const volumeChanged = hear("event", "player_volume_changed");
  await ask("player", "set_volume", { pid, level: 12 });
  expect(await volumeChanged).toHaveProperty("heos.message.parsed", { pid, level: 12, mute: "off" });

  await ask("browse", "play_preset", { pid, preset: 2 });
  expect(await ask("player", "get_now_playing_media", { pid })).toHaveProperty("payload.station", "Night Owl Jazz");
  expect(await ask("player", "get_volume", { pid: 7 })).toMatchObject({
    heos: { result: "fail", message: { parsed: { eid: 2 } } },
  });
  await connection.close();
});
