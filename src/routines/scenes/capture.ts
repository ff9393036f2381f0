import { waitAtMost } from "../../async/wait.ts";
import { Failure, quote, type Report } from "../../errors/failure.ts";
import type { Heos } from "../../heos/heos.ts";
import { SourceId } from "../../heos/protocol/sources.ts";
import type { Player } from "../../heos/state/player.ts";
import { isUrl } from "../bookmarks/bookmark.ts";
import { findContainer, findStation } from "../bookmarks/lookup.ts";
import { atPosition, type PositionParts, positionOf } from "../bookmarks/position.ts";
import { referenceOf, type StartedMedia } from "../bookmarks/started-media.ts";
import { referenceTo } from "../player-references.ts";
import type { Bookmark, ScenePlayer } from "../store/format.ts";
import type { RoomVolumes } from "../volume/room-volumes.ts";
import { checkStandby, type StandbyParts } from "../volume/standby.ts";

/** Saving does not wait longer than this for the library. What was not found by then is looked for when it is applied. */
const WAIT_FOR_LIBRARY_MS = 5000;

export interface CaptureServices {
  readonly heos: Pick<Heos, "house" | "playback" | "browser" | "sources"> & PositionParts & StandbyParts;
  readonly rooms: RoomVolumes;
  readonly startedMedia: StartedMedia;
}

/** The players as a scene stores them. Music that the scene may not be able to bring back goes to `report`. */
export async function capture(
  services: CaptureServices,
  players: readonly Player[],
  report: Report,
): Promise<ScenePlayer[]> {
  const { heos, rooms, startedMedia } = services;
  await Promise.all(players.map((player) => heos.playback.waitForStableState(player)));
  const leaders = players.map(({ leader }) => leader);
  const positions = new Map<Player, number | null>();
  const seemAsleep = players.map((player) => rooms.of(player)).filter(({ intent }) => intent.beforeStandby);
  await Promise.all([
    ...Array.from(new Set(leaders), async (leader) => positions.set(leader, await positionOf(heos, leader))),
    ...seemAsleep.map((room) => checkStandby(heos, room)),
  ]);
  const memberOf = (member: Player): ScenePlayer["group"][number] => {
    const level = players.includes(member) ? null : rooms.of(member).chosen.volume;
    return { ...referenceTo(member), ...(level !== null && { level }) };
  };
  const captured = players.map((player): ScenePlayer => {
    const { leader } = player;
    return {
      player: referenceTo(player),
      group: player.group.value?.players.value.map(memberOf) ?? [],
      ...rooms.of(player).chosen,
      repeat: leader.repeat.value,
      shuffle: leader.shuffle.value,
      playing: leader.playState.value === "PLAYING",
      nowPlaying: atPosition(startedMedia.bookmark(leader), positions.get(leader) ?? null),
    };
  });
  await Promise.all(
    [...new Set(leaders)].map(async (leader) => {
      const entries = captured.filter((_, index) => leaders[index] === leader);
      if (!entries[0]?.playing) return;
      const { bookmark, problem } = await complete(services, leader, entries[0].nowPlaying);
      for (const entry of entries) entry.nowPlaying = bookmark;
      if (problem) report(new Failure("UNSUPPORTED", `The scene is saved, but ${quote(leader.name)} ${problem}.`));
    }),
  );
  return captured;
}

interface Completed {
  readonly bookmark: Bookmark | null;
  readonly problem?: string;
}

async function complete(services: CaptureServices, leader: Player, bookmark: Bookmark | null): Promise<Completed> {
  if (!bookmark) return { bookmark, problem: "plays something that only its own app can start" };
  const [container] = services.startedMedia.containers(leader);
  let completed: Completed = {
    bookmark: bookmark.kind === "TRACK" && container && !isUrl(bookmark) ? { ...bookmark, container } : bookmark,
  };
  const lookUp = async (): Promise<void> => {
    completed = await withOrigin(services, leader, bookmark);
  };
  await waitAtMost(services.heos.house.clock, WAIT_FOR_LIBRARY_MS, lookUp());
  return completed;
}

async function withOrigin(
  { heos, startedMedia }: CaptureServices,
  leader: Player,
  bookmark: Bookmark,
): Promise<Completed> {
  const onlyWhileQueued = "so it comes back only while it is in the queue";
  if (bookmark.kind === "TRACK" && isUrl(bookmark)) {
    const problem = "plays a URL that this server did not start, so it comes back only while the queue is unchanged";
    return bookmark.url ? { bookmark } : { bookmark, problem };
  }
  if (bookmark.kind === "TRACK") {
    const container = await findContainer(heos, bookmark, startedMedia.containers(leader));
    return container
      ? { bookmark: { ...bookmark, container } }
      : { bookmark, problem: `plays a track whose album cannot be found, ${onlyWhileQueued}` };
  }
  if (bookmark.kind !== "STATION" || bookmark.station || bookmark.sourceId !== SourceId.PANDORA) return { bookmark };
  const station = await findStation(heos, bookmark);
  if (station) return { bookmark: { ...bookmark, station: referenceOf(station) } };
  return {
    bookmark,
    problem: "plays a station that is neither a favourite nor in the history, so it may not come back",
  };
}
