import { waitAtMost, waitUntil } from "../../async/wait.ts";
import type { Clock } from "../../clock.ts";
import { Failure, hasCode, quote, Unconfirmed } from "../../errors/failure.ts";
import { badInput, checkRange, checkText } from "../../errors/validation.ts";
import { type Caller, SERVER } from "../caller.ts";
import { OVERDUE_MS } from "../client/retry-and-lane-policy.ts";
import type { Command } from "../protocol/command.ts";
import { clearQueue, moveInQueue, playQueueItem, removeFromQueue } from "../protocol/commands/queue.ts";
import { HeosError, isRefusal } from "../protocol/errors.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline } from "../state/require-online.ts";
import { confirm, SLOW_LIST, type Timeouts } from "./confirm.ts";
import type { MediaChange, PlaybackControl } from "./playback.ts";
import { planMoves, planRemoval } from "./queue-plans.ts";

/**
 * After an edit, the speaker sends a "queue changed" event, which gives the queue a new version. If the mutation
 * answered before that echo, the version in its result would be out of date at once. So an edit waits this long for it.
 */
const WAIT_FOR_ECHO_MS = 2000;

export interface Edit {
  readonly player: Player;
  readonly caller: Caller;
  readonly ifVersion?: string | null | undefined;
}

/** Reads the queue, and says whether it shows an edit. */
type Check = () => Promise<boolean>;

/** With the wait for the echo, this makes the usual five seconds. */
const AFTER_NO_ECHO: Timeouts = { ...SLOW_LIST, withinMs: SLOW_LIST.withinMs - WAIT_FOR_ECHO_MS };

interface Steps {
  /** Throws CONFLICT if the queue is no longer the version that the caller saw. */
  checkVersion(): void;
  /** Sends commands that change the queue. `check` confirms their effect, or else, if no event follows, `costlyCheck`. */
  change(commands: readonly Command[], check?: Check, costlyCheck?: Check): Promise<void>;
}

/**
 * Edits queues. Edits of one queue run one at a time, so that none can come between another's version check and its
 * command.
 */
export class QueueEditor {
  constructor(
    private readonly house: House,
    private readonly playback: PlaybackControl,
  ) {}

  play(edit: Edit, position: number): Promise<void> {
    const { player, caller } = edit;
    return this.#edit(edit, { position: [position] }, ({ checkVersion }) =>
      this.playback.changeMedia(player, {
        send: () => this.house.send(player, playQueueItem(player.leader.pid, position), caller, checkVersion),
        isWanted: ({ queuePosition }) => queuePosition === position,
      }),
    );
  }

  remove(edit: Edit, positions: readonly number[]): Promise<void> {
    const { player } = edit;
    return this.#edit(edit, { positions }, ({ change }, length) =>
      change(
        planRemoval(positions).map((batch) => removeFromQueue(player.leader.pid, batch)),
        async () => (await player.queue.length(SERVER)) <= length - new Set(positions).size,
      ),
    );
  }

  move(edit: Edit, positions: readonly number[], to: number): Promise<void> {
    const { player, caller } = edit;
    return this.#edit(edit, { positions, to: [to] }, async ({ change }, length) => {
      const moves = planMoves(length, positions, to);
      const [first] = moves;
      if (!first) return;
      const moved = await player.queue.at(first.positions[0] ?? first.to, caller);
      await change(
        moves.map((move) => moveInQueue(player.leader.pid, move.positions, move.to)),
        async () => {
          const found = await player.queue.at(first.to, SERVER);
          return found?.mid === moved?.mid && found?.title === moved?.title;
        },
      );
    });
  }

  clear(edit: Edit): Promise<void> {
    const { player } = edit;
    const isEmpty: Check = async () => (await player.queue.length(SERVER)) === 0;
    return this.#edit(edit, {}, ({ change }) =>
      change([clearQueue(player.leader.pid)], isEmpty).catch((error: unknown) => {
        // This is how a speaker says that the queue is empty already.
        if (!isRefusal(error, HeosError.NO_DATA)) throw error;
      }),
    );
  }

  /**
   * Sends a command that adds to the queue. It checks that the queue has grown. If the old length is not known and no
   * event follows, it calls `isQueued` instead, since reading the length first could take half a minute. Leave out
   * `isQueued` for media that never shows in the queue.
   */
  add(edit: Edit, command: Command, isQueued?: Check): Promise<void> {
    const { queue } = edit.player;
    return this.#edit(edit, {}, ({ change }) => {
      const before = queue.knownLength;
      const hasGrown: Check = async () => (await queue.length(SERVER)) > (before ?? 0);
      return change([command], isQueued && before !== null ? hasGrown : undefined, isQueued);
    });
  }

  /** As `add`, but resolves as soon as the speaker has accepted the command. */
  addAtOnce(edit: Edit, command: Command): Promise<void> {
    return this.#edit(edit, {}, ({ checkVersion }) => this.#sendAll(edit, [command], checkVersion));
  }

  /** Sends a command that adds to the queue and starts playing. */
  addAndPlay(edit: Edit, command: Command, isWanted?: MediaChange["isWanted"]): Promise<void> {
    return this.#edit(edit, {}, ({ change }) =>
      this.playback.changeMedia(edit.player, { send: () => change([command]), isWanted }),
    );
  }

  /** `positions` are the arguments, by name, that must lie within the queue. */
  async #edit(
    edit: Edit,
    positions: Readonly<Record<string, readonly number[]>>,
    run: (steps: Steps, length: number) => Promise<void>,
  ): Promise<void> {
    const { player, caller } = edit;
    const { clock, client } = this.house;
    checkText("ifVersion", edit.ifVersion ?? "");
    checkPositions(positions, Number.POSITIVE_INFINITY);
    requireOnline(client, player);
    await player.leader.queue.edits.run(async () => {
      const checkVersion = (): void => checkVersionOf(edit);
      checkVersion();
      const length = Object.keys(positions).length > 0 ? await player.queue.length(caller) : 0;
      checkVersion();
      checkPositions(positions, length);

      let confirmEdit: (() => Promise<void>) | undefined;
      const change: Steps["change"] = async (commands, check, costlyCheck) => {
        const counters = [player.queue.events, player.leader.queue.events];
        const expected = counters.map(({ value }) => value + commands.length);
        await this.#sendAll(edit, commands, checkVersion);
        const hasEchoed = (): boolean => counters.some(({ value }, index) => value >= (expected[index] ?? 0));
        const echoed = waitUntil(clock, counters, hasEchoed, WAIT_FOR_ECHO_MS);
        confirmEdit = async () => {
          if ((await echoed) && (!check || (await agreesWithEcho(clock, check)))) return;
          const anyCheck = check ?? costlyCheck;
          if (anyCheck) await this.#confirm(player, anyCheck);
        };
      };
      await run({ checkVersion, change }, length);
      if (!confirmEdit) return;
      await confirmEdit();
      const reads = [...new Set([player, player.leader])].flatMap(({ refreshers }) => [
        refreshers.media.refreshInBackground(),
        refreshers.playState.refreshInBackground(),
      ]);
      await waitAtMost(clock, WAIT_FOR_ECHO_MS, Promise.all(reads));
    });
  }

  async #confirm(player: Player, check: Check): Promise<void> {
    let isDone = false;
    const reread = async (): Promise<void> => {
      invalidateQueues(player);
      isDone = await check();
    };
    if (await confirm(this.house.clock, { holds: () => isDone, reread }, AFTER_NO_ECHO)) return;
    throw new Unconfirmed(`${quote(player.name)} accepted the edit, but its queue does not show it.`);
  }

  /** The caller can cancel only the first command. The rest are always sent, so that no edit is left half done. */
  async #sendAll({ player, caller }: Edit, commands: readonly Command[], guard: () => void): Promise<void> {
    for (const _ of commands.slice(1)) caller.countCommand();
    for (const [index, command] of commands.entries()) {
      try {
        await (index === 0
          ? this.house.send(player, command, caller, guard)
          : this.house.send(player, command, SERVER));
      } catch (error) {
        if (hasCode(error, "TIMEOUT")) invalidateQueues(player);
        throw error;
      }
      invalidateQueues(player);
    }
  }
}

/** An event may be about something else, so the queue is read too. If it is slow to read, the event has to do. */
async function agreesWithEcho(clock: Clock, check: Check): Promise<boolean> {
  const checking = check().catch(() => true);
  return !(await waitAtMost(clock, OVERDUE_MS, checking)) || checking;
}

function invalidateQueues(player: Player): void {
  for (const { queue } of player.groupMembers) queue.invalidate();
}

function checkVersionOf({ player, ifVersion }: Edit): void {
  if (typeof ifVersion !== "string" || ifVersion === player.queue.version(SERVER)) return;
  throw new Failure("CONFLICT", `The queue of ${quote(player.name)} has changed since that version. Read it again.`);
}

function checkPositions(positions: Readonly<Record<string, readonly number[]>>, length: number): void {
  for (const [name, values] of Object.entries(positions)) {
    if (values.length === 0) throw badInput(`${name} must not be empty.`);
    if (length === 0) throw badInput(`${name} is out of range: the queue is empty.`);
    for (const value of values) checkRange(name, value, 1, length);
  }
}
