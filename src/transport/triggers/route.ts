import type { IncomingMessage, ServerResponse } from "node:http";
import { waitAtMost } from "../../async/wait.ts";
import { sleep } from "../../clock.ts";
import type { Failure } from "../../errors/failure.ts";
import type { Trigger, Triggers } from "../../routines/triggers/triggers.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import { JSON_TYPE, send, sendText } from "../http/responses.ts";
import { TriggerRun } from "./run.ts";

/** Doorbells give up after a few seconds, and some then call again. This leaves room within two. */
const ANSWER_WITHIN_MS = 1500;
/** Calls count as one press while its mutation runs, and for at least this long. */
const BOUNCE_MS = 1000;

const NO_STORE = { "cache-control": "no-store" };
/** By error code. Any other is a fault of the trigger's mutation or of this server, and never of the caller. */
const STATUSES: Readonly<Record<string, number>> = {
  HEOS_ERROR: 502,
  UNAVAILABLE: 503,
  BUSY: 503,
  LIMIT_EXCEEDED: 503,
  TIMEOUT: 504,
};

/** Answers the secret paths of triggers. Nothing here may log a path. */
export class TriggerRoute {
  /** By the hash of their trigger's path. */
  readonly #runs = new Map<string, TriggerRun>();

  constructor(
    private readonly runtime: GraphqlRuntime,
    private readonly triggers: Triggers,
  ) {}

  async handle(path: string, request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { method = "", headers } = request;
    const { clock } = this.runtime;
    const answerAt = clock.monotonic() + ANSWER_WITHIN_MS;
    request.resume();
    if (!["GET", "HEAD", "POST"].includes(method))
      return sendText(response, 405, "Call a trigger with GET or POST.", { allow: "GET, HEAD, POST" });
    const trigger = await this.triggers.at(path);
    if (!trigger) return sendText(response, 404, "There is no such trigger.", NO_STORE);
    if (method === "HEAD") return send(response, 200, JSON_TYPE, "", NO_STORE);
    // A browser loads an address while it is being typed. After a refusal it asks again, if the person does go there.
    if (/prefetch|prerender/.test(`${headers["sec-purpose"]} ${headers.purpose}`))
      return sendText(response, 503, "A trigger is not run in advance.", NO_STORE);

    const run = this.#runs.get(trigger.pathHash) ?? this.#start(trigger);
    const isOver = await waitAtMost(clock, answerAt - clock.monotonic(), run.finished);
    // The result's data is left out: the path allows one action, and no reading.
    const errors = run.errors.map(({ message, extensions }) => ({ message, extensions }));
    const [first] = errors;
    const status = first ? (STATUSES[String(first.extensions.code)] ?? 500) : isOver ? 200 : 202;
    const body = first ? { status: "failed", errors } : { status: isOver ? "done" : "running" };
    send(response, status, JSON_TYPE, JSON.stringify(body), NO_STORE);
  }

  /** Only the doorbell sees the answer to a refused call, so its owner is told too. */
  async noteRefusal(path: string, { message }: Failure): Promise<void> {
    const trigger = await this.triggers.at(path);
    if (trigger) this.triggers.noteProblem(trigger, `A call was refused. ${message}`);
  }

  #start(trigger: Trigger): TriggerRun {
    const run = new TriggerRun(this.runtime, this.triggers, trigger);
    this.#runs.set(trigger.pathHash, run);
    void Promise.all([run.finished, sleep(this.runtime.clock, BOUNCE_MS)]).then(() =>
      this.#runs.delete(trigger.pathHash),
    );
    return run;
  }
}
