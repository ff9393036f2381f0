import type { Command } from "./command.ts";
import type { Refusal } from "./refusal.ts";
import { joinParts } from "./text.ts";

export interface Frame {
  readonly heos: { readonly command: string; readonly result?: "success" | "fail"; readonly message?: string };
  readonly payload?: unknown;
  readonly options?: unknown;
}

/** What a successful reply carries, in its wire form. */
export interface Reply {
  /** By default, the command's arguments. */
  readonly message?: string;
  readonly payload?: unknown;
  readonly options?: unknown;
}

export const NO_PROXY_FRAME: Frame = {
  heos: { command: "", result: "fail", message: "eid=7&text=no proxy device provided" },
};

export function successFrame(command: Command, { message = command.echo, payload, options }: Reply): Frame {
  return { heos: { command: command.name, result: "success", message }, payload, options };
}

export function interimFrame(command: Command): Frame {
  return successFrame(command, { message: joinParts("command under process", command.echo) });
}

export function failureFrame(command: Command, refusal: Refusal): Frame {
  return { heos: { command: command.name, result: "fail", message: joinParts(refusal.message, command.plainEcho) } };
}

export function eventFrame(event: string, message?: string): Frame {
  return { heos: { command: event.startsWith("event/") ? event : `event/${event}`, message } };
}

export function formatFrame(frame: Frame, pretty: boolean, paddingBytes: number): string {
  const padded = paddingBytes > 0 ? { ...frame, padding: "x".repeat(paddingBytes) } : frame;
  return `${JSON.stringify(padded, null, pretty ? 4 : 0)}\r\n`;
}
