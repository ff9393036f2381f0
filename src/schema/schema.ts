import { type GraphQLSchema, printSchema } from "graphql";
import { builder } from "./builder.ts";
import "./playlists-and-favorites.ts";
import "./device.ts";
import "./event.ts";
import "./group.ts";
import "./input.ts";
import "./media.ts";
import "./node.ts";
import "./now-playing.ts";
import "./play-media.ts";
import "./playback.ts";
import "./player.ts";
import "./queue.ts";
import "./queue-items.ts";
import "./receiver-zone.ts";
import "./routines.ts";
import "./scene.ts";
import "./schedule.ts";
import "./trigger.ts";
import "./announcement.ts";
import "./scope.ts";
import "./search.ts";
import "./seek.ts";
import "./service-options.ts";
import "./source.ts";
import "./system.ts";
import "./volume.ts";

/** Pothos sorts it, so its printed form is stable. */
export const schema: GraphQLSchema = builder.toSchema();

export function printSdl(): string {
  return `${printSchema(schema)}\n`;
}
