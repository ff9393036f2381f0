import { expect, test } from "vitest";
import { startHouse } from "./controller.ts";

test("a member shows what its leader plays, and its transport acts on the group", async () => {
  const { controller, kitchen, diningRoom } = await startHouse();
  expect(await controller.list(`player/get_queue?pid=${diningRoom}`)).toEqual(
    await controller.list(`player/get_queue?pid=${kitchen}`),
  );
  await controller.ask(`player/set_play_state?pid=${diningRoom}&state=pause`);
  expect(await controller.events()).toEqual([
    `player_state_changed pid=${kitchen}&state=pause`,
    `player_state_changed pid=${diningRoom}&state=pause`,
  ]);
});

test("set_group replaces the membership, and the leader alone dissolves the group", async () => {
  const { controller, simulator, kitchen, patio } = await startHouse();
  expect(await controller.message(`group/set_group?pid=${kitchen},${patio}`)).toBe(
    `gid=${kitchen}&name=Kitchen + Patio&pid=${kitchen},${patio}`,
  );
  expect(await controller.events()).toContain(`player_state_changed pid=${patio}&state=play`);
  expect(simulator.player("Dining Room")).toMatchObject({ state: "stop", nowPlaying: null });
  expect((await controller.ask(`group/get_group_info?gid=${kitchen}`)).payload).toMatchObject({
    players: [
      { pid: patio, role: "member" },
      { pid: kitchen, role: "leader" },
    ],
  });
  expect(await controller.message(`group/set_group?pid=${kitchen}`)).toBe(`pid=${kitchen}`);
  expect(await controller.list("group/get_groups")).toEqual([]);
});

test("joining a group takes a player out of its old one", async () => {
  const { controller, diningRoom, office } = await startHouse();
  await controller.ask(`group/set_group?pid=${office},${diningRoom}`);
  expect(await controller.names("group/get_groups")).toEqual(["Office + Dining Room"]);
});

test("group volume scales the members, and a member's volume moves the group's", async () => {
  const { controller, kitchen, diningRoom } = await startHouse();
  await controller.ask(`group/set_volume?gid=${kitchen}&level=50`);
  await controller.ask(`player/volume_down?pid=${diningRoom}&step=10`);
  expect(await controller.events()).toEqual([
    `player_volume_changed pid=${kitchen}&level=60&mute=off`,
    `player_volume_changed pid=${diningRoom}&level=40&mute=off`,
    `group_volume_changed gid=${kitchen}&level=50&mute=off`,
    `player_volume_changed pid=${diningRoom}&level=30&mute=off`,
    `group_volume_changed gid=${kitchen}&level=45&mute=off`,
  ]);
});

test("a group reads back every level that it is set to", async () => {
  const { controller, kitchen } = await startHouse();
  for (const level of [33, 95, 100, 1, 0, 17]) {
    await controller.ask(`group/set_volume?gid=${kitchen}&level=${level}`);
    expect(await controller.message(`group/get_volume?gid=${kitchen}`)).toBe(`gid=${kitchen}&level=${level}`);
  }
});

test("a group is muted only while all its players are", async () => {
  const { controller, kitchen, diningRoom } = await startHouse();
  await controller.ask(`group/toggle_mute?gid=${kitchen}`);
  expect(await controller.message(`player/get_mute?pid=${diningRoom}`)).toBe(`pid=${diningRoom}&state=on`);
  await controller.ask(`player/toggle_mute?pid=${diningRoom}`);
  expect(await controller.message(`group/get_mute?gid=${kitchen}`)).toBe(`gid=${kitchen}&state=off`);
});

test("regrouping can be announced by one event, before reads show it", async () => {
  const { controller, clock, kitchen } = await startHouse({ quirks: { regroupsSilently: true, staleGroupsMs: 500 } });
  await controller.ask(`group/set_group?pid=${kitchen}`);
  expect(await controller.events()).toEqual(["groups_changed"]);
  expect(await controller.names("group/get_groups")).toEqual(["Kitchen + Dining Room"]);
  await clock.advance(500);
  expect(await controller.names("group/get_groups")).toEqual([]);
});

test("grouping can be refused as busy for a while, and a member as leader", async () => {
  const { controller, clock, simulator, kitchen, diningRoom } = await startHouse();
  const swap = `group/set_group?pid=${diningRoom},${kitchen}`;
  simulator.quirks.refusesMemberAsLeader = true;
  simulator.refuseGrouping(2_000);
  expect(await controller.message(swap)).toMatch(/^eid=13&/);
  await clock.advance(2_000);
  expect(await controller.message(swap)).toMatch(/^eid=7&/);
  await controller.ask(`group/set_group?pid=${kitchen}`);
  expect((await controller.ask(swap)).result).toBe("success");
});
