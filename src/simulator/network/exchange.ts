import { evaluate } from "../commands/evaluate.ts";
import type { House } from "../house/house.ts";
import type { Player } from "../house/player.ts";
import type { Quirks } from "../quirks.ts";
import { roll, strikes } from "../random.ts";
import type { ReceivedCommand } from "../traffic.ts";
import type { Command } from "../wire/command.ts";
import { type Frame, failureFrame, interimFrame, type Reply, successFrame } from "../wire/frames.ts";
import { Refusal } from "../wire/refusal.ts";
import type { Connection } from "./connection.ts";

/** Devices send an interim reply to these, however soon the real one follows. */
const ALWAYS_INTERIM = new Set([
  "system/sign_in",
  "player/get_queue",
  "player/clear_queue",
  "player/save_queue",
  "browse/browse",
  "browse/search",
  "browse/multi_search",
  "browse/play_preset",
  "browse/add_to_queue",
]);

const STARTS_SOUND = /^heos:\/\/\w+\/(play_|set_play_state.*state=play|add_to_queue.*aid=[14])/;

/** One command on one socket, and the ways to respond to it. If none is used, the command gets no reply. */
export class Exchange {
  readonly received: ReceivedCommand;
  readonly #command: Command;
  readonly #connection: Connection;
  readonly #house: House;

  constructor(received: ReceivedCommand, command: Command, connection: Connection, house: House) {
    this.received = received;
    this.#command = command;
    this.#connection = connection;
    this.#house = house;
  }

  /** Reacts as if there were no override, quirks included. `edit` can change the final reply. */
  proceed(edit: (frame: Frame) => Frame = (frame) => frame): void {
    const { latencyMs, slowCommands, lateReplies, chaos } = this.#quirks;
    const { name } = this.#command;
    if (strikes(chaos, "loseCommands") || this.#isLostSourcesRead()) return;
    if (STARTS_SOUND.test(this.received.line)) this.#target?.power.beginWaking();
    const wakeMs = Math.max(this.#connection.speaker.player.power.wakesInMs, this.#target?.power.wakesInMs ?? 0);
    const chaosMs = chaos && strikes(chaos, "delayCommands") ? Math.ceil(roll(chaos) * (chaos.maxDelayMs ?? 1_000)) : 0;
    this.after(wakeMs + latencyMs + chaosMs + timeFor(lateReplies, name), () => {
      const slowMs = timeFor(slowCommands, name);
      if (slowMs > 0 || ALWAYS_INTERIM.has(name)) this.interim();
      this.after(slowMs, () => this.#carryOut((frame) => this.#answerUnlessChaos(edit(frame))));
    });
  }

  /** Carries the command out at once, and sends no reply. */
  applySilently(): void {
    this.#carryOut(() => {});
  }

  /** Reports success, and changes nothing. */
  reply(reply: Reply = {}): void {
    this.#answer(successFrame(this.#command, reply));
  }

  fail(eid: number, syserrno?: number): void {
    this.#answer(failureFrame(this.#command, new Refusal(eid, syserrno)));
  }

  interim(): void {
    this.#connection.send(interimFrame(this.#command));
  }

  sendRaw(bytes: string | Uint8Array): void {
    this.#connection.sendRaw(bytes);
  }

  dropSocket(): void {
    this.#connection.close();
  }

  /** Waits on the simulator's clock. The action outlives the socket, but not a speaker that has stopped working. */
  after(ms: number, action: () => void): void {
    this.#house.timers.after(ms, () => {
      if (this.#connection.speaker.isResponsive) action();
    });
  }

  /** The player that has to answer, if the command names one. */
  get #target(): Player | undefined {
    const { pid, gid } = this.#command.args;
    return this.#house.players.find((player) => String(player.pid) === (pid ?? gid));
  }

  get #quirks(): Quirks {
    return (this.#target ?? this.#house).quirks;
  }

  #isLostSourcesRead(): boolean {
    if (this.#command.name !== "browse/get_music_sources") return false;
    const isLost = this.#house.hasUnreadSources && this.#connection.speaker.player.quirks.losesSourcesRead;
    this.#house.hasUnreadSources = false;
    return isLost;
  }

  #carryOut(answer: (frame: Frame) => void): void {
    const { speaker } = this.#connection;
    const { frame, effect } = evaluate({
      command: this.#command,
      house: this.#house,
      quirks: speaker.player.quirks,
      session: this.#connection,
      reboot: () => speaker.reboot(),
    });
    if (frame) answer(frame);
    if (!effect) return;
    this.#house.timers.after(timeFor(this.#quirks.lateEffects, this.#command.name), () => {
      this.received.applied = true;
      effect();
    });
  }

  #answerUnlessChaos(frame: Frame): void {
    const { chaos } = this.#house.quirks;
    if (strikes(chaos, "dropSockets")) this.dropSocket();
    else if (!strikes(chaos, "loseReplies")) this.#answer(frame);
  }

  #answer(frame: Frame): void {
    this.#connection.unanswered = Math.max(0, this.#connection.unanswered - 1);
    this.#connection.send(frame);
  }
}

function timeFor(times: Readonly<Record<string, number>>, command: string): number {
  return Object.hasOwn(times, command) ? (times[command] ?? 0) : 0;
}
