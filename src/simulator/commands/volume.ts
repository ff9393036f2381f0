import { type Group, groupOf } from "../house/groups.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { onOff } from "../wire/text.ts";
import type { Handler, Handlers, Outcome, Request } from "./handler.ts";

const DEFAULT_STEP = 5;

/** The player and group chapters have the same six volume commands. A player is treated as a group of one. */
function volumeCommandsOf(chapter: string, key: string, find: (request: Request) => Group): Handlers {
  const forTarget =
    (handler: (target: Group, request: Request) => Outcome): Handler =>
    (request) =>
      handler(find(request), request);

  const step = (direction: 1 | -1): Handler =>
    forTarget(({ leader, players }, { command, house }) => {
      const size = command.has("step") ? command.integer("step", 1, 10) : DEFAULT_STEP;
      return { effect: () => house.mixer.setVolume(players, groupOf(leader, players).volume + direction * size) };
    });

  return {
    [`${chapter}/get_volume`]: forTarget(({ gid, volume, leader }, { house }) => ({
      message: `${key}=${gid}&level=${house.mixer.format(volume, leader)}`,
    })),
    [`${chapter}/set_volume`]: forTarget(({ players }, { command, house }) => {
      const level = command.integer("level", 0, 100);
      return { effect: () => house.mixer.setVolume(players, level) };
    }),
    [`${chapter}/volume_up`]: step(1),
    [`${chapter}/volume_down`]: step(-1),
    [`${chapter}/get_mute`]: forTarget(({ gid, muted }) => ({ message: `${key}=${gid}&state=${onOff(muted)}` })),
    [`${chapter}/set_mute`]: forTarget(({ players }, { command, house }) => {
      const muted = command.isOn("state");
      return { effect: () => house.mixer.setMute(players, muted) };
    }),
    [`${chapter}/toggle_mute`]: forTarget(({ players, muted }, { house }) => ({
      effect: () => house.mixer.setMute(players, !muted),
    })),
  };
}

export const volumeCommands: Handlers = {
  ...volumeCommandsOf("player", "pid", ({ command, house }) => {
    const player = house.player(command.id("pid"));
    return groupOf(player, [player]);
  }),
  ...volumeCommandsOf("group", "gid", ({ command, house }) => {
    const leader = house.player(command.id("gid"));
    return leader.members.length > 0 ? groupOf(leader) : refuse(ErrorId.badId);
  }),
};
