import { COVER_WIDTHS } from "../artwork/server.ts";
import { type Container, type Item, Sid, type Source } from "../library/media.ts";
import { SEARCHED_TRACKS } from "../library/search.ts";
import { optionsPayload } from "../library/service-options.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { type Handlers, type Paging, page, type Request } from "./handler.ts";
import { imageUrl, itemPayload, sourcePayload } from "./payloads.ts";

export function pagingOf({ house, quirks }: Request, source: Source): Paging<Item> {
  return {
    cap: Math.min(source.type === "music_service" ? 50 : 100, house.quirks.pageCap),
    hideCount: house.quirks.unknownCounts,
    format: (item) => itemPayload(house, item, quirks),
  };
}

function playlist({ command, house: { library } }: Request): Container {
  const source = library.open(command.id("sid"));
  return source.sid === Sid.playlists ? library.container(source, command.raw("cid")) : refuse(ErrorId.badId);
}

export const browseCommands: Handlers = {
  "browse/get_music_sources": ({ command, house }) => {
    const reply = { message: "", payload: house.library.sources.map((source) => sourcePayload(house, source)) };
    const flood = (): void => {
      for (let sent = 0; sent < house.quirks.refreshFlood; sent++) house.emit("sources_changed");
    };
    return command.has("refresh") && command.isOn("refresh") ? { ...reply, effect: flood } : reply;
  },

  "browse/get_source_info": ({ command, house }) => ({
    message: "",
    payload: sourcePayload(house, house.library.find(command.id("sid"))),
  }),

  "browse/browse": (request) => {
    const { command, house, quirks } = request;
    const source = house.library.open(command.id("sid"));
    const parent = command.has("cid") ? house.library.container(source, command.raw("cid")) : source;
    const takesRange = parent !== source || source.sid === Sid.favorites;
    if (command.has("range") && !takesRange) refuse(ErrorId.badArguments);
    // A list that takes no range comes whole, since there is no way to ask for the rest.
    const paging = { ...pagingOf(request, source), ...(!takesRange && { cap: Number.POSITIVE_INFINITY }) };
    const options = parent.options && optionsPayload("browse", parent.options);
    const showsMenu = quirks.browsesHitsAsMenu && command.args.cid?.startsWith(SEARCHED_TRACKS);
    return { ...page(command, (showsMenu ? source : parent).items(), paging), options };
  },

  "browse/rename_playlist": (request) => {
    const renamed = { ...playlist(request), name: request.command.text("name") };
    return { effect: () => request.house.library.accountLibrary.playlists.set(renamed.cid, renamed) };
  },

  "browse/delete_playlist": (request) => {
    const { cid } = playlist(request);
    return { effect: () => request.house.library.accountLibrary.playlists.delete(cid) };
  },

  "browse/retrieve_metadata": ({ command, house }) => {
    const source = house.library.open(command.id("sid"));
    if (source.sid !== Sid.napster) refuse(ErrorId.unsupported);
    const album = house.library.container(source, command.raw("cid"));
    if (album.type !== "album") refuse(ErrorId.badId);
    const images = COVER_WIDTHS.map((width) => ({ image_url: `${imageUrl(house, album.art)}?width=${width}`, width }));
    return page(command, [album], { cap: 1, format: ({ cid }) => ({ album_id: cid, images }) });
  },
};
