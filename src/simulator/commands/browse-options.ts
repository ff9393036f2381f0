import { Sid, type Station } from "../library/media.ts";
import type { LibrarySection } from "../library/music-service.ts";
import { optionsPayload, ServiceOption } from "../library/service-options.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { pagingOf } from "./browse.ts";
import { forPlayer, type Handler, type Handlers, type Outcome, page, type Request } from "./handler.ts";

export function thumbsFor(sid: number | undefined): number[] {
  return sid === Sid.pandora || sid === Sid.napster ? [ServiceOption.thumbsUp, ServiceOption.thumbsDown] : [];
}

function checkService({ command, house }: Request, sid: number): void {
  if (house.library.open(command.id("sid")).sid !== sid) refuse(ErrorId.unsupported);
}

function changeLibrary(change: "add" | "delete", section: LibrarySection): Handler {
  return (request) => {
    checkService(request, Sid.napster);
    const { command } = request;
    const { musicService } = request.house.library;
    const id = command.raw(section === "track" || section === "station" ? "mid" : "cid");
    if (change === "add" && section === "playlist" && !command.has("name")) refuse(ErrorId.badArguments);
    if (!musicService.offers(section, id)) refuse(ErrorId.badId);
    return { effect: () => musicService.saved[change](id) };
  };
}

function rate(rating: "up" | "down"): Handler {
  return forPlayer(({ nowPlaying, playback }, request) => {
    if (!nowPlaying || thumbsFor(nowPlaying.sid).length === 0) refuse(ErrorId.unsupported);
    checkService(request, nowPlaying.sid);
    const { mid } = (nowPlaying.kind === "station" && nowPlaying.onAir) || nowPlaying;
    return {
      effect: () => {
        request.house.library.ratings.set(mid, rating);
        if (rating === "down" && nowPlaying.kind === "station") playback.next();
      },
    };
  });
}

function createStation(request: Request): Outcome {
  checkService(request, Sid.pandora);
  const { command, house } = request;
  if (command.has("scid") && command.id("scid") !== 1) refuse(ErrorId.badId);
  const { stationService } = house.library;
  const stations = stationService.stationsFor(command.text("name"));
  const reply = page(command, stations, pagingOf(request, stationService.source));
  return { ...reply, effect: () => stationService.keep(stations) };
}

function stationToFavor({ command, house }: Request): Station {
  if (command.has("pid")) {
    const { nowPlaying } = house.player(command.id("pid"));
    return nowPlaying?.kind === "station" ? nowPlaying : refuse(ErrorId.unsupported);
  }
  const station = house.library.station(house.library.open(command.id("sid")), command.raw("mid"));
  return { ...station, name: command.text("name") };
}

function addFavorite(request: Request): Outcome {
  request.house.account.checkSignedIn();
  const station = stationToFavor(request);
  if (station.input) refuse(ErrorId.unsupported);
  return { effect: () => request.house.library.accountLibrary.addFavorite(station) };
}

function removeFavorite({ command, house: { library } }: Request): Outcome {
  const { mid } = library.station(library.open(Sid.favorites), command.raw("mid"));
  return { effect: () => library.accountLibrary.removeFavorite(mid) };
}

const OPTION_HANDLERS: Readonly<Record<number, Handler>> = {
  [ServiceOption.addTrack]: changeLibrary("add", "track"),
  [ServiceOption.addAlbum]: changeLibrary("add", "album"),
  [ServiceOption.addStation]: changeLibrary("add", "station"),
  [ServiceOption.addPlaylist]: changeLibrary("add", "playlist"),
  [ServiceOption.removeTrack]: changeLibrary("delete", "track"),
  [ServiceOption.removeAlbum]: changeLibrary("delete", "album"),
  [ServiceOption.removeStation]: changeLibrary("delete", "station"),
  [ServiceOption.removePlaylist]: changeLibrary("delete", "playlist"),
  [ServiceOption.thumbsUp]: rate("up"),
  [ServiceOption.thumbsDown]: rate("down"),
  [ServiceOption.createStation]: createStation,
  [ServiceOption.addFavorite]: addFavorite,
  [ServiceOption.removeFavorite]: removeFavorite,
};

export const optionCommands: Handlers = {
  "browse/get_service_options": ({ command, house }) => ({
    message: "",
    payload: optionsPayload("play", thumbsFor(house.library.open(command.id("sid")).sid)),
  }),

  "browse/set_service_option": (request) =>
    (OPTION_HANDLERS[request.command.id("option")] ?? refuse(ErrorId.unsupported))(request),
};
