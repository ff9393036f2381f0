import type { House } from "../house/house.ts";
import type { Player } from "../house/player.ts";
import type { Quirks } from "../quirks.ts";
import type { Command } from "../wire/command.ts";
import type { Reply } from "../wire/frames.ts";
import { joinParts } from "../wire/text.ts";

export interface Request {
  readonly command: Command;
  readonly house: House;
  /** The quirks of the device that the socket is on, which talks to the music services for the whole house. */
  readonly quirks: Quirks;
  /** The settings of the socket that the command came on. */
  readonly session: { registered: boolean; pretty: boolean };
  reboot(): void;
}

export interface Outcome extends Reply {
  /** Runs after the reply has been sent, so that events follow it. */
  readonly effect?: () => void;
  readonly unanswered?: boolean;
}

/** Checks a command and says what comes of it, or throws a `Refusal`. Only its `effect` changes anything. */
export type Handler = (request: Request) => Outcome;
export type Handlers = Readonly<Record<string, Handler>>;

/** A handler for the player that `pid` names. */
export function forPlayer(handler: (player: Player, request: Request) => Outcome): Handler {
  return (request) => handler(request.house.player(request.command.id("pid")), request);
}

export interface Paging<T> {
  readonly cap: number;
  readonly hideCount?: boolean;
  format(item: T, index: number): object;
}

/** The part of `items` that the command's range asks for. Like a real speaker, it silently stops at the cap. */
export function page<T>(command: Command, items: readonly T[], { cap, hideCount, format }: Paging<T>): Reply {
  const { start, end } = command.range();
  const payload = items.slice(start, Math.min(end + 1, start + cap)).map((item, index) => format(item, start + index));
  return {
    message: joinParts(command.echo, `returned=${payload.length}&count=${hideCount ? 0 : items.length}`),
    payload,
  };
}
