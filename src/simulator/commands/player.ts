import type { Player, QuickSelect } from "../house/player.ts";
import { type Playable, Sid } from "../library/media.ts";
import { optionsPayload, ServiceOption } from "../library/service-options.ts";
import type { Command } from "../wire/command.ts";
import { ErrorId, refuse } from "../wire/refusal.ts";
import { escapeText, onOff } from "../wire/text.ts";
import { thumbsFor } from "./browse-options.ts";
import { forPlayer, type Handlers, type Outcome } from "./handler.ts";
import { nowPlayingPayload, playerPayload } from "./payloads.ts";

type Control = "play" | "pause" | "stop" | "next" | "previous";

function offers(media: Playable | null, control: Control): boolean {
  if (media?.kind !== "station" || control === "play" || control === "stop") return true;
  if (media.cast) return media.cast !== "AirPlay" || control === "pause";
  const isLive = media.sid === Sid.tuneIn || media.sid === Sid.inputs;
  return !isLive && control !== "previous";
}

function transport(player: Player, control: Control): Outcome {
  const isEmpty = !player.nowPlaying && player.queue.length === 0;
  if (isEmpty && control !== "stop" && control !== "pause") refuse(ErrorId.cannotPlay);
  if (!offers(player.nowPlaying, control))
    return control === "pause" && player.leader.quirks.ignoresLivePause ? {} : refuse(ErrorId.unsupported);
  return { effect: () => player.playback[control]() };
}

function playOptions(media: Playable | null): number[] {
  const canBeFavorite = media?.kind === "station" && !media.input;
  return [...thumbsFor(media?.sid), ...(canBeFavorite ? [ServiceOption.addFavorite] : [])];
}

function quickSelects(player: Player): readonly QuickSelect[] {
  return player.quickSelects.length > 0 ? player.quickSelects : refuse(ErrorId.unsupported);
}

function quickSelect(player: Player, command: Command): QuickSelect {
  return quickSelects(player)[command.integer("id", 1, 6) - 1] ?? refuse(ErrorId.outOfRange);
}

export const playerCommands: Handlers = {
  "player/get_players": ({ house }) => ({
    message: "",
    payload: house.knownPlayers.map((player) => playerPayload(house, player)),
  }),

  "player/get_player_info": forPlayer((player, { house }) => ({ payload: playerPayload(house, player) })),

  "player/get_play_state": forPlayer(({ pid, name, state }, { house }) => ({
    message: `pid=${pid}&state=${house.quirks.unknownState.includes(name) ? "unknown" : state}`,
  })),

  "player/set_play_state": forPlayer((player, { command }) =>
    transport(player, command.choice("state", ["play", "pause", "stop"])),
  ),
  "player/play_next": forPlayer((player) => transport(player, "next")),
  "player/play_previous": forPlayer((player) => transport(player, "previous")),

  "player/get_now_playing_media": forPlayer((player, { house }) => ({
    payload: nowPlayingPayload(house, player),
    options: optionsPayload("play", playOptions(player.nowPlaying)),
  })),

  "player/get_play_mode": forPlayer(({ pid, name, repeat, shuffle }, { house }) => {
    if (house.quirks.noPlayMode.includes(name)) refuse(ErrorId.noData);
    return { message: `pid=${pid}&repeat=${repeat}&shuffle=${onOff(shuffle)}` };
  }),

  "player/set_play_mode": forPlayer((player, { command }) => {
    const repeat = command.has("repeat") ? command.choice("repeat", ["on_all", "on_one", "off"]) : null;
    const shuffle = command.has("shuffle") ? command.isOn("shuffle") : null;
    if (repeat === null && shuffle === null) refuse(ErrorId.badArguments);
    return {
      effect: () => {
        if (repeat !== null) player.playback.setRepeat(repeat);
        if (shuffle !== null) player.playback.setShuffle(shuffle);
      },
    };
  }),

  "player/get_quickselects": forPlayer((player, { command }) => {
    const slots = command.has("id") ? [quickSelect(player, command)] : quickSelects(player);
    return {
      message: `pid=${player.pid}`,
      payload: slots.map((slot) => ({ id: player.quickSelects.indexOf(slot) + 1, name: escapeText(slot.name) })),
    };
  }),

  "player/set_quickselect": forPlayer((player, { command }) => {
    const slot = quickSelect(player, command);
    const media = player.nowPlaying ?? refuse(ErrorId.noData);
    return {
      effect: () => {
        slot.media = media;
      },
    };
  }),

  "player/play_quickselect": forPlayer((player, { command }) => {
    const media = quickSelect(player, command).media ?? refuse(ErrorId.noData);
    return {
      effect: () => (media.kind === "song" ? player.playback.add([media], "now") : player.playback.start(media)),
    };
  }),

  "player/check_update": forPlayer(({ name }, { house }) => ({
    payload: { update: house.quirks.updateAvailable.includes(name) ? "update_exist" : "update_none" },
  })),
};
