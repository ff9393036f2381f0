import { Failure } from "./failure.ts";

/** Every limit that a client can meet, with the words that name it in an error. docs/access.md lists them. */
export const LIMITS = {
  messageBytes: { most: 128 * 1024, of: "bytes in a request body or WebSocket message" },
  tokens: { most: 10_000, of: "tokens in a document" },
  selections: { most: 1000, of: "selections in a document" },
  depth: { most: 24, of: "levels of depth in an operation" },
  aliases: { most: 100, of: "aliases in an operation" },
  cost: { most: 200_000, of: "points of cost in an operation" },
  openCost: { most: 1_500_000, of: "points of cost in all running operations and different subscriptions together" },
  commandsPerOperation: { most: 500, of: "speaker commands in an operation" },
  waitingCommands: { most: 1000, of: "waiting commands" },
  connections: { most: 10_000, of: "connections" },
  openRequestBytes: { most: 32 * 1024 * 1024, of: "bytes in all open requests and subscriptions together" },
  operationsPerSocket: { most: 200, of: "operations on one WebSocket" },
  distinctSubscriptions: { most: 2000, of: "different subscriptions" },
  subscriptionText: { most: 1_000_000, of: "characters in all different subscriptions together" },
  unreadEventBytes: { most: 512 * 1024, of: "bytes of unread events" },
  unreadSocketBytes: { most: 4 * 1024 * 1024, of: "unread bytes on one WebSocket" },
  failedTokenAttempts: { most: 20, of: "failed token attempts a minute" },
  scenes: { most: 100, of: "scenes" },
  schedules: { most: 100, of: "schedules" },
  triggers: { most: 100, of: "triggers" },
  waitingAnnouncements: { most: 20, of: "waiting announcements" },
} as const;

export type Limit = (typeof LIMITS)[keyof typeof LIMITS];

export class LimitFailure extends Failure {
  constructor(
    readonly limit: Limit,
    advice = "",
  ) {
    super("LIMIT_EXCEEDED", `Over the limit of ${limit.most.toLocaleString("en")} ${limit.of}. ${advice}`.trim());
  }
}

export function enforce(limit: Limit, amount: number): void {
  if (amount > limit.most) throw new LimitFailure(limit);
}
