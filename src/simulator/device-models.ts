import { AMPLIFIER_QUIRKS } from "./models/amplifier.ts";
import { OLD_SPEAKER_QUIRKS } from "./models/old-speaker.ts";
import { RECEIVER_QUIRKS } from "./models/receiver.ts";
import type { Quirks } from "./quirks.ts";

/** Each model bundles the quirks that owners have reported for one kind of device. */
export const QUIRKS_BY_MODEL = {
  /** Does what the specification says, at once. */
  ideal: {},
  receiver: RECEIVER_QUIRKS,
  amplifier: AMPLIFIER_QUIRKS,
  oldSpeaker: OLD_SPEAKER_QUIRKS,
} as const satisfies Record<string, Partial<Quirks>>;

export type ModelName = keyof typeof QUIRKS_BY_MODEL;

export const MODEL_NAMES = Object.keys(QUIRKS_BY_MODEL) as ModelName[];

/** One model for every room, or a model by room. A room that is left out is ideal. */
export type Models = ModelName | Readonly<Record<string, ModelName>>;

/** The models of the demo house. */
export const MIXED_MODELS: Models = { "Living Room": "receiver", Bedroom: "oldSpeaker", Patio: "amplifier" };

export function modelOf(models: Models, room: string): Partial<Quirks> {
  return QUIRKS_BY_MODEL[typeof models === "string" ? models : (models[room] ?? "ideal")];
}
