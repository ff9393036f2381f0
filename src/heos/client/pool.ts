import { LRUCache } from "lru-cache";
import type { Clock } from "../../clock.ts";
import { Failure } from "../../errors/failure.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import { type CommandRequest, Job } from "./job.ts";
import { type Lane, laneOf, mayStart, OVERDUE_MS, toPreempt } from "./retry-and-lane-policy.ts";
import type { Sockets } from "./sockets.ts";

interface Waiting {
  start(): void;
  refuse(failure: Failure): void;
}

/** Decides which command gets a socket next. */
export class Pool {
  readonly #waiting = new Map<Job<unknown>, Waiting>();
  readonly #running = new Set<Job<unknown>>();
  /** The targets whose last command timed out. */
  readonly #silent = new LRUCache<string, true>({ max: 256 });

  constructor(
    private readonly sockets: Sockets,
    private readonly clock: Clock,
    private readonly onTimeout: () => void,
  ) {}

  load(lane: Lane): { waiting: number; running: number } {
    const inLane = (jobs: Iterable<Job<unknown>>): number => [...jobs].filter((job) => job.lane === lane).length;
    return { waiting: inLane(this.#waiting.keys()), running: inLane(this.#running) };
  }

  submit<Result>(request: CommandRequest<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      // Counted by lane, so that many waiting browse commands cannot block a volume change.
      enforce(LIMITS.waitingCommands, this.load(laneOf(request.command)).waiting + 1);
      const job: Job<Result> = new Job(request, this.clock, () =>
        this.#refuse(
          job,
          new Failure("BUSY", "The speaker stayed busy, so nothing was sent.", { heosCommand: request.command.name }),
        ),
      );
      this.#waiting.set(job, { start: () => this.#run(job).then(resolve, reject), refuse: reject });
      this.#dispatch();
    });
  }

  /** Fails every waiting and running command. */
  close(reason: string): void {
    const failure = new Failure("UNAVAILABLE", `The speaker ${reason}. Nothing was sent.`);
    for (const job of this.#waiting.keys()) this.#refuse(job, failure);
    for (const job of this.#running) job.cancel();
    this.sockets.closeAll(reason);
  }

  #dispatch(): void {
    for (const background of [false, true]) {
      for (const [job, waiting] of this.#waiting) {
        const { caller } = job.request;
        if (caller.background !== background) continue;
        if (caller.isCancelled()) this.#refuse(job, new Failure("UNAVAILABLE", "The client left. Nothing was sent."));
        else if (this.#findSocket(job)) waiting.start();
      }
    }
  }

  #findSocket(job: Job<unknown>): boolean {
    const running = [...this.#running];
    const isSilent = (target: string): boolean => this.#silent.has(target);
    if (mayStart(job, running, isSilent)) return true;
    const read = toPreempt(job, running, isSilent);
    if (!read) return false;
    // A preempted read never times out, so mark its target as silent here. Otherwise its retries would keep taking a
    // socket of their own.
    if (read.lane === "control") this.#silent.set(read.target, true);
    read.preempt();
    return this.#running.delete(read);
  }

  async #run<Result>(job: Job<Result>): Promise<Result> {
    this.#waiting.delete(job);
    this.#running.add(job);
    const cancelOverdue = this.clock.after(OVERDUE_MS, () => {
      job.isOverdue = true;
      this.#dispatch();
    });
    try {
      return await job.run(this.sockets);
    } finally {
      cancelOverdue();
      job.cancel();
      const wasPreempted = !this.#running.delete(job);
      if (job.timedOut) {
        this.#silent.set(job.target, true);
        this.onTimeout();
      } else if (!wasPreempted) this.#silent.delete(job.target);
      this.#dispatch();
    }
  }

  #refuse(job: Job<unknown>, failure: Failure): void {
    this.#waiting.get(job)?.refuse(failure);
    this.#waiting.delete(job);
    job.cancel();
  }
}
