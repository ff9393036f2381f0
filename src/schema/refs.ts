import type { Item, Media } from "../heos/library/media.ts";
import type { Source } from "../heos/protocol/sources.ts";
import type { Group, Player } from "../heos/state/player.ts";
import type { PlayerQueue } from "../heos/state/player-queue.ts";
import type { Scene } from "../routines/scenes/scenes.ts";
import { builder } from "./builder.ts";

// The types that refer to each other. Each is implemented in the file of its noun, so those need not import each other.

export const PlayerType = builder.objectRef<Player>("Player");
export const GroupType = builder.objectRef<Group>("Group");
export const QueueType = builder.objectRef<PlayerQueue>("Queue");
export const MediaType = builder.interfaceRef<Media>("Media");
export const SourceType = builder.objectRef<Source>("Source");
export const ContainerType = builder.objectRef<Item>("Container");
export const StationType = builder.objectRef<Item>("Station");
export const AudioInputType = builder.objectRef<Item>("AudioInput");
export const SceneType = builder.objectRef<Scene>("Scene");
