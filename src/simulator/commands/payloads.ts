import { castCoverPath, coverPath } from "../artwork/server.ts";
import type { Group } from "../house/groups.ts";
import type { House } from "../house/house.ts";
import type { Player } from "../house/player.ts";
import { type Item, Sid, type Source, type Station, type Track } from "../library/media.ts";
import type { Quirks } from "../quirks.ts";
import { escapeText, yesNo } from "../wire/text.ts";

/** Unlike every other text, an image's address is sent unescaped. */
export function imageUrl({ origin }: House, art: string): string {
  return art === "" ? "" : origin + coverPath(art);
}

export function playerPayload(house: House, player: Player): object {
  const { pid, model, version, ip, network, serial, upnpPort: upnp_port } = player;
  const name = escapeText(player.name);
  if (house.quirks.sparsePlayers.includes(player.name)) return { name, pid, model };
  if (house.timers.now() < player.returnedAt + player.quirks.namelessAfterReturnMs)
    return { name: "", pid, model, version, ip: "127.0.0.1", network, serial, upnp_port };
  const gid = house.groups.reported.find(({ players }) => players.includes(player))?.gid;
  return {
    name,
    pid,
    gid,
    model,
    version,
    ip,
    network,
    lineout: player.quickSelects.length > 0 ? 1 : 0,
    serial,
    upnp_port,
  };
}

export function groupPayload({ name, gid, leader, players }: Group): object {
  // The leader goes last: devices do not promise to put it first.
  const roles = [...players.slice(1), leader].map((player) => ({
    name: escapeText(player.name),
    pid: player.pid,
    role: player === leader ? "leader" : "member",
  }));
  return { name: escapeText(name), gid, players: roles };
}

export function queueItemPayload(house: House, track: Track, qid: number): object {
  return { ...songTexts(track), image_url: imageUrl(house, track.art), qid, mid: track.mid, album_id: track.albumId };
}

export function nowPlayingPayload(house: House, player: Player): object {
  const { name, nowPlaying: media, leader } = player;
  const oddity = house.quirks.oddNowPlaying[name];
  const blank = { type: "song", ...songTexts(), image_url: "", album_id: "", mid: "", qid: 1, sid: 0 };
  if (oddity === "blank") return blank;
  if (oddity === "placeholder" || (!media && player.quirks.idlesAsPlaceholder))
    return { ...blank, mid: "1", sid: Sid.localMusic };
  if (!media || oddity === "empty") return {};
  const details = media.kind === "song" ? trackPayload(house, media, player) : onAirPayload(house, media, leader);
  return { type: media.kind, ...details, sid: oddity === "sourceZero" ? 0 : media.sid };
}

function trackPayload(house: House, track: Track, { playback, listedQueue }: Player): object {
  const shown = playback.showsTags ? { ...track, name: "Door Chime", artist: "Sound Effects", album: "" } : track;
  return queueItemPayload(house, shown, listedQueue.indexOf(track) + 1 || playback.qid);
}

export function sourcePayload(house: House, source: Source): object {
  const isOnline = source.type === "music_service";
  const available = !isOnline || (source.needs !== "link" && house.account.signedIn);
  const username = isOnline && available ? escapeText(house.account.username) : undefined;
  return { ...itemPayload(house, source), available: String(available), service_username: username };
}

export function itemPayload(house: House, item: Item, quirks: Quirks = house.quirks): object {
  const named = { name: escapeText(item.name), image_url: imageUrl(house, item.art) };
  if (item.kind === "source") return { ...named, type: item.type, sid: item.sid };
  if (item.kind === "container") {
    const artist = item.artist && escapeText(item.artist);
    const isUntyped = quirks.playlistsAsContainers && item.type === "playlist" && item.options !== undefined;
    return {
      container: "yes",
      type: isUntyped ? "container" : item.type,
      cid: item.cid,
      playable: yesNo(item.playable),
      artist,
      ...named,
    };
  }
  const playable = { container: "no", type: item.kind, mid: item.mid, playable: "yes", ...named };
  if (item.kind === "station") return playable;
  return { ...playable, artist: escapeText(item.artist), album: escapeText(item.album), album_id: item.albumId };
}

function onAirPayload(house: House, { sid, mid, name, art, onAir, input, cast }: Station, leader: Player): object {
  const { quirks, name: room } = leader;
  const station = escapeText(input?.label ?? name);
  const common = { ...songTexts(onAir), station, image_url: imageUrl(house, art), qid: 1 };
  if (input) return { ...common, song: station, album_id: "inputs", mid };
  if (cast) {
    const cover = quirks.reusesCoverAddress ? house.origin + castCoverPath(room) : common.image_url;
    return { ...common, song: "From a Phone", album: escapeText(art), image_url: cover, album_id: "1", mid };
  }
  if (sid === Sid.pandora && quirks.stationMidIsTrack) return { ...common, album_id: "", mid: onAir?.mid ?? mid };
  // TuneIn reports the stream as the mid, and the id that plays the station as the album.
  if (sid === Sid.tuneIn) return { ...common, album_id: mid, mid: `${house.origin}/streams/${mid}.mp3` };
  return { ...common, album_id: "", mid };
}

function songTexts(track?: Track): object {
  const { name = "", album = "", artist = "" } = track ?? {};
  return { song: escapeText(name), album: escapeText(album), artist: escapeText(artist) };
}
