import type { Exchange } from "../../../src/simulator/network/exchange.ts";
import type { Dice } from "./dice.ts";
import type { World } from "./world.ts";

/** The server gives a command 5 s, and a second try comes within a few more. */
const RETRY_MS = 9000;
const TARGETS = [/set_volume/, /set_volume/, /set_mute/, /set_play_state/, /play_stream/, /queue/, /set_group/, /get_/];

/** What goes wrong around the server. */
export class Faults {
  #armed: { matches: RegExp; times: number; react: (exchange: Exchange) => void } | null = null;
  /** The store of a server that was killed in the middle of a step, and has yet to be started again. */
  #leftBehind: string | null = null;
  /** From an outage until the server reads a volume again. */
  #isReconnecting = false;

  constructor(
    private readonly world: World,
    private readonly dice: Dice,
  ) {
    world.simulator.override(
      ({ command }) => !command.startsWith("system/"),
      (exchange) => {
        const { command, line } = exchange.received;
        const armed = this.#armed?.matches.test(command) && this.#armed.times-- > 0 ? this.#armed : null;
        world.note(`  > ${line.slice(7)}${armed ? " (struck)" : ""}`);
        const read = command === "player/get_volume" && !armed ? this.#roomOf(exchange) : undefined;
        if (read) this.#isReconnecting = false;
        if (read) read.levelLastHeard = null;
        if (armed) armed.react(exchange);
        else exchange.proceed();
      },
    );
  }

  get kinds() {
    const { refuse, loseCommand, loseReply, delay, outage, stepClock, suspend, restart, kill, killMidStep } = this;
    return [refuse, refuse, loseCommand, loseReply, delay, outage, stepClock, suspend, restart, kill, killMidStep];
  }

  refuse = () => this.#arm("refused", this.dice.pick([1, 1, 3]), 0, (exchange) => exchange.fail(7));
  loseCommand = () => this.#arm("lost", 1, 0, () => {});
  loseReply = () => this.#arm("carried out without a reply", 1, 0, (exchange) => exchange.applySilently());

  delay = () => {
    const ms = this.dice.pick([700, 3000, 7000]);
    this.#arm(`${ms} ms late`, 1, ms, (exchange) => exchange.after(ms, () => exchange.proceed()));
  };

  outage = async () => {
    const { world } = this;
    const ms = this.dice.pick([500, 4000, 15_000, 130_000]);
    const [speaker] = world.simulator.speakers;
    world.note(`an outage of ${ms} ms`);
    world.cutOff(ms);
    this.#isReconnecting = true;
    speaker?.refuseConnections();
    speaker?.dropSockets();
    await world.wait(ms);
    await speaker?.acceptConnections();
  };

  stepClock = () => {
    const ms = this.dice.pick([-3_600_000, -120_000, 120_000, 3_600_000]);
    this.world.note(`the wall clock steps by ${ms} ms`);
    this.world.clock.step(ms);
  };

  /** The server's timers stand still, it hears no event, and somebody turns a room down meanwhile. */
  suspend = async () => {
    const { world, dice } = this;
    const ms = dice.pick([3000, 20_000]);
    const room = dice.pick(world.rooms);
    world.note(`a suspend of ${ms} ms`);
    const wasPlain = !world.isHindered(room) && world.pending.size === 0;
    world.cutOff(ms);
    world.run.clock.freeze();
    world.simulator.quirks.losesEvents = true;
    await world.wait(ms);
    if (room.player.volume > 3 && dice.oneIn(2)) {
      world.note(`the knob of ${room.name} goes to 2`);
      room.levelLastHeard ??= room.player.volume;
      room.level.make(wasPlain, 2);
      if (room.player.quirks.volumeUnmutes) room.muted.make(false, 0);
      world.simulator.turnKnob(room.name, 2);
    }
    world.simulator.quirks.losesEvents = false;
    world.run.clock.thaw();
  };

  restart = async () => {
    const { world } = this;
    world.note("SIGTERM");
    world.cutOff(6000);
    await world.clock.until(world.run.server.close());
    await this.#startAgain(world.kill());
  };

  kill = () => {
    this.world.note("SIGKILL");
    return this.#startAgain(this.world.kill());
  };

  killMidStep = () =>
    this.#arm("the server's last", 1, 0, (exchange) => {
      this.world.cutOff(60_000);
      this.#leftBehind ??= this.world.kill();
      exchange.proceed();
    });

  /** Call between steps. */
  async reviveServer() {
    if (this.#leftBehind) await this.#startAgain(this.#leftBehind);
  }

  disarm() {
    this.#armed = null;
  }

  async #startAgain(store: string) {
    const { world } = this;
    const ms = this.dice.pick([200, 5000, 20_000, 400_000]);
    this.#leftBehind = null;
    this.disarm();
    world.cutOff(ms);
    await world.wait(ms);
    world.note("the server starts");
    // From here on, only the first reads stand between the server and its rooms.
    for (const room of world.rooms) room.hinderedUntil = world.now + 4000;
    await world.startServer(store);
  }

  #roomOf({ received }: Exchange) {
    return this.world.rooms.find(({ player }) => String(player.pid) === received.args.pid);
  }

  #arm(fate: string, times: number, lateMs: number, react: (exchange: Exchange) => void) {
    const { world } = this;
    const matches = this.dice.pick(TARGETS);
    world.note(`the next ${times} of ${matches} will be ${fate}`);
    const strike = (exchange: Exchange) => {
      const room = this.#roomOf(exchange);
      // A read that fails while the server connects costs it that whole attempt.
      if (this.#isReconnecting) world.cutOff(lateMs + RETRY_MS);
      else world.hinder(room ? world.groupOf(room) : world.rooms, lateMs + RETRY_MS);
      // Queue commands have a minute.
      if (/queue|play_|set_group/.test(exchange.received.command)) world.keepBusy(75_000);
      react(exchange);
    };
    this.#armed = { matches, times, react: strike };
  }
}
