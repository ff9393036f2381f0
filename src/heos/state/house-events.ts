import type { Clock } from "../../clock.ts";
import type { EventKind, GarbledEvent, HeosEvent } from "../protocol/events.ts";
import type { Account } from "./account.ts";
import type { GroupRegistry } from "./group-registry.ts";
import type { Group, Player, Progress } from "./player.ts";
import type { PlayerRegistry } from "./player-registry.ts";

/** The parts of the house that events change. */
interface EventTargets {
  readonly clock: Clock;
  readonly playerRegistry: PlayerRegistry;
  readonly groups: GroupRegistry;
  readonly account: Account;
}

/** An event, with the time when it came and the player or group that it is about. */
export type HouseEvent<Kind extends EventKind = EventKind> = HeosEvent<Kind> & {
  readonly at: number;
  readonly player: Player | null;
  readonly group: Group | null;
};

export function progressOf({ positionMs, durationMs, at }: HouseEvent<"PROGRESS">): Progress {
  return { positionMs, durationMs: durationMs > 0 ? durationMs : null, reportedAt: at };
}

export function locateEvent(house: EventTargets, event: HeosEvent): HouseEvent {
  return {
    ...event,
    at: house.clock.now(),
    player: "pid" in event ? house.playerRegistry.byPid(event.pid) : null,
    group: "gid" in event ? house.groups.byGid(event.gid) : null,
  };
}

/** Values are applied at once. An event that only says "changed" causes a read. */
export function applyEvent({ playerRegistry, groups, account }: EventTargets, event: HouseEvent): void {
  switch (event.kind) {
    case "SOURCES_CHANGED":
      // The library listens for this one.
      return;
    case "PLAYERS_CHANGED":
    case "GROUPS_CHANGED":
      // Read both lists for either event: a lost player changes its group, and a new pid changes both lists.
      playerRegistry.refresher.markStale();
      groups.refresher.markStale();
      return;
    case "ACCOUNT_CHANGED":
      account.report(event.username ?? null);
      return;
    case "GROUP_VOLUME_CHANGED":
      if (event.group) applyToGroup(event.group, event);
      else groups.refresher.markStale();
      return;
    default:
      if (!event.player?.present.value) playerRegistry.refresher.markStale();
      if (event.player) applyToPlayer(event.player, event);
  }
}

export function rereadAfterGarbled({ playerRegistry, account }: EventTargets, { pid }: GarbledEvent): void {
  if (pid === null) account.refresher.refreshWhenQuiet();
  const player = pid === null ? null : playerRegistry.byPid(pid);
  for (const refresher of Object.values(player?.refreshers ?? {})) refresher.refreshWhenQuiet();
  player?.group.value?.volumeState.refresher.refreshWhenQuiet();
}

/** A member may send no event of its own. If the group's volume is not the members' mean, they are read. */
function applyToGroup({ volumeState, players }: Group, event: HouseEvent<"GROUP_VOLUME_CHANGED">): void {
  volumeState.report(event);
  const members = players.value.map((player) => player.volumeState);
  const mean = members.reduce((sum, { volume }) => sum + (volume.value ?? event.volume), 0) / members.length;
  if (Math.abs(mean - event.volume) >= 1) for (const { refresher } of members) refresher.markStale();
}

function applyToPlayer(player: Player, event: Extract<HouseEvent, { pid: number }>): void {
  switch (event.kind) {
    case "PLAY_STATE_CHANGED":
      player.unreportedPause.end();
      player.playState.report(event.playState);
      for (const { refreshers } of followersOf(player)) refreshers.playState.refreshWhenQuiet();
      return;
    case "NOW_PLAYING_CHANGED":
      for (const { refreshers } of [player, ...followersOf(player)]) refreshers.media.markStale();
      player.mediaEvents.increment();
      return;
    case "PROGRESS":
      applyProgress(player, event);
      return;
    case "PLAYBACK_ERROR":
      player.lastPlaybackError = event.message;
      player.playbackErrors.increment();
      return;
    case "QUEUE_CHANGED":
      for (const { queue, refreshers } of new Set([player, ...player.groupMembers])) {
        queue.invalidate();
        queue.spotCheck.refreshWhenQuiet();
        // The track that is playing may have a new position.
        refreshers.media.markStale();
      }
      player.queue.events.increment();
      return;
    case "VOLUME_CHANGED":
      player.volumeState.report(event);
      player.group.value?.volumeState.markUncertain();
      return;
    case "REPEAT_CHANGED":
      player.repeat.report(event.repeat);
      for (const { refreshers } of followersOf(player)) refreshers.mode.refreshWhenQuiet();
      return;
    case "SHUFFLE_CHANGED":
      player.shuffle.report(event.shuffle);
      for (const { refreshers } of followersOf(player)) refreshers.mode.refreshWhenQuiet();
  }
}

function applyProgress(player: Player, event: HouseEvent<"PROGRESS">): void {
  const hasAdvanced = event.positionMs > (player.progress.value?.positionMs ?? event.positionMs);
  player.progress.set(progressOf(event));
  if (player.unreportedPause.hasMoved(event.positionMs)) player.endUnreportedPause();
  // A track that moves on while the player is said to be silent means that an event was lost.
  if (!hasAdvanced || (player.playState.value !== "STOPPED" && player.playState.value !== "PAUSED")) return;
  for (const { refreshers } of player.groupMembers) refreshers.playState.refreshWhenQuiet();
  player.refreshers.media.refreshWhenQuiet();
}

/** The members of a group follow their leader, and may get no event of their own. */
function followersOf(player: Player): readonly Player[] {
  return player.leader === player ? player.groupMembers.filter((each) => each !== player) : [];
}
