import { type Logger, pino } from "pino";

export const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "silent"] as const;

export type LogLevel = (typeof LOG_LEVELS)[number];
export type Log = Pick<Logger, "trace" | "debug" | "info" | "warn" | "error">;

export const SILENT_LOG: Log = { trace() {}, debug() {}, info() {}, warn() {}, error() {} };

/** Readable lines on a terminal, and JSON for anything else. */
export async function createLog(level: LogLevel): Promise<Log> {
  if (!process.stdout.isTTY) {
    const formatters = { level: (label: string): object => ({ level: label }) };
    return pino<never>({ level, formatters, base: null, timestamp: pino.stdTimeFunctions.isoTime }, process.stdout);
  }
  const { default: pretty } = await import("pino-pretty");
  // Show only the message. The other fields repeat it for programs that read the JSON.
  return pino<never>({ level }, pretty({ include: "time,level,err", translateTime: "SYS:HH:MM:ss", sync: true }));
}
