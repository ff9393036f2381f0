import { type Frame, failureFrame, successFrame } from "../wire/frames.ts";
import { ErrorId, Refusal, refuse } from "../wire/refusal.ts";
import { browseCommands } from "./browse.ts";
import { optionCommands } from "./browse-options.ts";
import { playCommands } from "./browse-play.ts";
import { searchCommands } from "./browse-search.ts";
import { groupCommands } from "./group.ts";
import type { Handler, Request } from "./handler.ts";
import { playerCommands } from "./player.ts";
import { queueCommands } from "./player-queue.ts";
import { systemCommands } from "./system.ts";
import { volumeCommands } from "./volume.ts";

const HANDLERS = new Map<string, Handler>(
  [
    systemCommands,
    playerCommands,
    queueCommands,
    groupCommands,
    volumeCommands,
    browseCommands,
    searchCommands,
    playCommands,
    optionCommands,
  ].flatMap((handlers) => Object.entries(handlers)),
);

/** The specification prints these in the player chapter too, and clients send them so. */
const ALIASES = new Map(
  ["get_groups", "get_group_info", "set_group"].map((name) => [`player/${name}`, `group/${name}`]),
);

export const COMMAND_NAMES: readonly string[] = [...HANDLERS.keys()];

/** Works out the reply to a command, if it gets one, and leaves it to the caller to run its effect. */
export function evaluate(request: Request): { frame: Frame | null; effect?: () => void } {
  const { command, quirks } = request;
  const name = (!quirks.strictSyntax && ALIASES.get(command.name)) || command.name;
  try {
    const outcome = (HANDLERS.get(name) ?? refuse(ErrorId.unknownCommand))(request);
    return { frame: outcome.unanswered ? null : successFrame(command, outcome), effect: outcome.effect };
  } catch (error) {
    if (error instanceof Refusal) return { frame: failureFrame(command, error) };
    throw error;
  }
}
