import type { House } from "../house/house.ts";
import type { Placement } from "../house/playback.ts";
import type { Player } from "../house/player.ts";
import { type Container, Sid, type Station, type Track, urlTrack } from "../library/media.ts";
import { isOnAirTrack, station } from "../library/radio.ts";
import { SEARCHED_TRACKS } from "../library/search.ts";
import { cycle } from "../random.ts";
import { ErrorId, refuse, SystemErrorId } from "../wire/refusal.ts";
import { forPlayer, type Handlers, type Outcome, type Request } from "./handler.ts";

const MAX_URL_LENGTH = 255;
const PLACEMENTS: readonly Placement[] = ["now", "next", "last", "replace"];

function playUrl(player: Player, url: string): Outcome {
  return {
    effect: () => {
      const [entry] = player.playback.add([urlTrack(url.slice(0, MAX_URL_LENGTH))], "last");
      if (entry) player.playback.start(entry);
    },
  };
}

function playStation(house: House, player: Player, station: Station): Outcome {
  // An input feeds one room or group at a time, and cannot be selected again while it does.
  const isInUse =
    station.input && house.players.some((other) => other.nowPlaying === station && other.state === "play");
  return isInUse ? refuse(ErrorId.unavailable) : { effect: () => player.playback.start(station) };
}

function containerToQueue({ command, quirks, house: { library } }: Request): Container {
  const source = library.open(command.id("sid"));
  const cid = command.raw("cid");
  if (!quirks.refusesHitsInSearch || !command.has("mid")) return library.container(source, cid);
  if (cid.startsWith(SEARCHED_TRACKS)) refuse(ErrorId.system, SystemErrorId.remote);
  return library.container(source, cid.replace(/^LIBALBUM-/, ""));
}

function tracksToQueue(request: Request): Track[] {
  const { command } = request;
  const container = containerToQueue(request);
  const tracks = container.items().filter((item) => item.kind === "song");
  if (!command.has("mid")) return container.playable && tracks.length > 0 ? tracks : refuse(ErrorId.cannotPlay);
  return [tracks.find(({ mid }) => mid === command.raw("mid")) ?? refuse(ErrorId.badId)];
}

export const playCommands: Handlers = {
  "browse/play_stream": forPlayer((player, { command, house }) => {
    if (command.has("url")) return playUrl(player, command.raw("url"));
    const source = house.library.open(command.id("sid"));
    if (source.sid === Sid.pandora && player.quirks.stationMidIsTrack && isOnAirTrack(command.raw("mid")))
      return { effect: () => player.playback.startAndFail(station(Sid.pandora, "Unknown Station")) };
    const parent = command.has("cid") ? house.library.container(source, command.raw("cid")) : source;
    return playStation(house, player, house.library.station(parent, command.raw("mid")));
  }),

  "browse/play_preset": forPlayer((player, { command, house }) => {
    house.account.checkSignedIn();
    const { favorites } = house.library.accountLibrary;
    return playStation(house, player, cycle(favorites, command.integer("preset", 1, favorites.length) - 1));
  }),

  "browse/play_input": forPlayer((player, { command, house }) => {
    const owner = command.has("spid") ? house.player(command.id("spid")) : player;
    const name = command.raw("input");
    return playStation(house, player, owner.inputs.find(({ mid }) => mid === name) ?? refuse(ErrorId.outOfRange));
  }),

  "browse/add_to_queue": forPlayer((player, request) => {
    const placement = cycle(PLACEMENTS, request.command.integer("aid", 1, PLACEMENTS.length) - 1);
    const { playback, quirks } = player;
    const now = request.house.timers.now();
    if (now < playback.queuedAt + quirks.busyAfterQueueingMs) refuse(ErrorId.system, SystemErrorId.busy);
    const tracks = tracksToQueue(request);
    return {
      effect: () => {
        playback.queuedAt = now;
        playback.add(tracks, placement);
      },
    };
  }),
};
