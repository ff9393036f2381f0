import type { Choice, Choices } from "./choices.ts";
import type { Dice } from "./dice.ts";
import { CLIPS, type RoomOracle, soundOf } from "./oracle.ts";
import { bySchedule, byTrigger } from "./ways.ts";
import { type Answer, byClient, type Way, type World } from "./world.ts";

interface SavedRoom {
  readonly level: number;
  readonly muted: boolean;
  /** Null for silence. */
  readonly sound: string | null;
}

const ROUTINES = /announce|applyScene/;
const REGROUPS = /joinGroup|leaveGroup|applyScene/;
const within = (level: number) => Math.max(0, Math.min(100, level));

/** What the people in the house do, and what each deed entitles a room to. */
export class People {
  readonly scenes = new Map<string, Map<RoomOracle, SavedRoom>>();
  /** The rooms that a sleep timer may be fading. */
  readonly sleeping = new Set<RoomOracle>();
  /** By scene, the rooms that it takes along without holding them, and the level that it may turn each down to. */
  readonly #companions = new Map<string, Map<RoomOracle, number>>();
  readonly #unplayed = [...CLIPS];
  #urls = 0;

  constructor(
    private readonly world: World,
    private readonly dice: Dice,
  ) {}

  get deeds(): ((room: RoomOracle) => unknown)[] {
    const { announce, applyScene, setVolume, adjustVolume, setMuted, turnKnob, fade, sleep, limit } = this;
    const { slideGroup, regroup, transport, standBy, setAlarm } = this;
    const often = [announce, announce, announce, announce, applyScene, applyScene, turnKnob, turnKnob, setVolume];
    const others = [adjustVolume, setMuted, fade, fade, sleep, limit, slideGroup, regroup, transport, standBy];
    return [...often, ...others, setAlarm];
  }

  async saveScene(name: string, rooms: readonly RoomOracle[]) {
    const saved = ({ player }: RoomOracle) => ({
      level: player.volume,
      muted: player.muted,
      sound: player.state === "play" ? soundOf(player) : null,
    });
    this.scenes.set(name, new Map(rooms.map((room) => [room, saved(room)])));
    const others = rooms.flatMap((room) => this.world.groupOf(room)).filter((room) => !rooms.includes(room));
    this.#companions.set(name, new Map(others.map((room) => [room, room.player.volume])));
    const players = JSON.stringify(rooms.map((room) => room.name));
    this.world.request(`saveScene(name: "${name}", players: ${players})`, [], () => {});
    await this.world.clock.untilTrue(() => this.world.pending.size === 0);
  }

  announce = (room: RoomOracle) => {
    const { world, dice } = this;
    const own = dice.oneIn(2) ? this.#unplayed.shift() : undefined;
    const sound = own?.sound ?? `http://127.0.0.1:9/clip-${++this.#urls}.mp3`;
    const volume = dice.pick([70, 70, 55, 8, null]);
    const named = dice.oneIn(3) ? [room, dice.pick(world.rooms)] : [room];
    // The groups can change while it waits for its turn.
    for (const each of world.rooms) each.clips.set(sound, volume);
    const players = JSON.stringify(named.map(({ name }) => name));
    const what = own ? `clip: "${own.clip}"` : `url: "${sound}"`;
    const field = `announce(players: ${players}, ${what}, volume: ${volume})`;
    world.request(field, world.rooms, (answer) => this.#tell(answer, named), this.#someWay());
  };

  applyScene = () => this.#apply(() => this.#someWay(), 0);

  setAlarm = () => {
    const fadeInSeconds = this.dice.pick([0, 5]);
    this.#apply((scene) => bySchedule(scene, fadeInSeconds), fadeInSeconds);
  };

  #apply(wayFor: (scene: string) => Way, fadeInSeconds: number) {
    const { world } = this;
    const [name, saved] = this.dice.pick([...this.scenes]);
    const mark = this.#touch(world.rooms);
    const asks = [...saved].map(([room, { level, muted, sound }]) => {
      // The scene's level is for the scene's sound. Until that is on, the scene can only make the room quieter.
      // A fade in begins at 1, and ends wherever somebody stops it.
      const from = fadeInSeconds > 0 && sound !== null ? 1 : level;
      const lower = room.level.ask(Math.min(from, room.level.low), Math.min(level, room.level.high));
      const exact = room.level.ask(Math.min(from, room.level.high), Math.min(level, room.level.high));
      const mute = room.muted.ask(Number(muted), 1);
      const grant = () => {
        const isOn = room.player.state === "play" ? soundOf(room.player) === sound : sound === null;
        if (isOn) Object.assign(exact, { low: from, high: level });
      };
      room.watchers.add(grant);
      if (!room.player.muted || room.muted.low === 0) mute.low = Number(muted);
      return { room, lower, exact, mute, grant, sound, muted, revision: room.level.revision };
    });
    const lowerings = [...(this.#companions.get(name) ?? [])].map(([room, level]) => {
      const most = Math.min(level, room.level.high);
      return { room, choice: room.level.ask(fadeInSeconds > 0 ? 1 : most, most) };
    });
    const onAnswer = (answer: Answer) => {
      for (const { room, choice } of lowerings) room.level.settle(choice, false);
      world.keepBusy(fadeInSeconds * 1000);
      this.#tell(answer, [...saved.keys()]);
      for (const { room, lower, exact, mute, grant, sound, muted, revision } of asks) {
        room.watchers.delete(grant);
        // Whatever else was chosen meanwhile may have kept the scene from turning the room up.
        const isCertain = answer.isOk && room.level.revision === revision && !room.player.power.isInStandby;
        if (isCertain) room.level.withdraw(lower);
        else room.level.settle(lower, false);
        if (isCertain) mute.high = Number(muted);
        room.level.settle(exact, isCertain);
        room.muted.settle(mute, isCertain);
        if (answer.isOk && mark.isLatest()) world.expected.set(room, sound);
      }
    };
    world.request(`applyScene(scene: "${name}")`, world.rooms, onAnswer, wayFor(name));
  }

  setVolume = (room: RoomOracle) => {
    const level = this.dice.between(1, 80);
    this.#chooseLevel(`setVolume(player: "${room.name}", level: ${level})`, [[room, level, level]], () => level);
  };

  adjustVolume = (room: RoomOracle) => {
    const by = this.dice.pick([-12, -2, 3, 12]);
    const from = this.sleeping.has(room) ? 0 : this.#lowest(room);
    const range = [within(from + by), within(Math.min(room.level.high, room.limit.high) + by)] as const;
    const field = `adjustVolume(player: "${room.name}", by: ${by})`;
    // It starts from whatever lands before it.
    const isOrderKnown = !this.world.isPending(/Volume|applyScene/, room) && !room.player.power.isInStandby;
    const loose = [0, within(Math.max(room.level.high, room.player.quirks.wakeVolume ?? 0) + Math.max(0, by))] as const;
    this.#chooseLevel(field, [[room, ...(isOrderKnown ? range : loose)]], (clip) => clip + Math.max(0, by));
  };

  setMuted = (room: RoomOracle) => {
    const muted = this.dice.oneIn(2);
    const choice = room.muted.ask(Number(muted));
    this.world.request(`setMuted(player: "${room.name}", muted: ${muted})`, [room], (answer) =>
      this.#settle(room, room.muted, choice, answer),
    );
  };

  /** Sends levels as a slider does. By any path, the last one leaves the members in the balance that they began with. */
  slideGroup = async (room: RoomOracle) => {
    const { world, dice } = this;
    const members = world.groupOf(room);
    if (members.length < 2) return;
    const isKnown = (each: RoomOracle) =>
      this.#lowest(each) === each.player.volume && each.level.high === each.level.low;
    const isPlain = world.pending.size === 0 && members.every((each) => isKnown(each) && !world.isHindered(each));
    const balance = members.map(({ player }) => player.volume);
    const mean = balance.reduce((sum, level) => sum + level) / members.length;
    const { troubles } = world;
    for (let step = dice.between(1, 3); step > 0 && world.run.isAlive; step--) {
      const level = dice.between(2, 45);
      const isExact = isPlain && troubles === world.troubles && Math.max(...balance) * level < 100 * mean;
      const ranges = (isPlain ? members : world.rooms).map((each, index): Range => {
        const share = ((balance[index] ?? 0) * level) / mean;
        return isExact ? [each, Math.floor(share), Math.ceil(share)] : [each, 0, within(level * 4)];
      });
      const field = `setGroupVolume(group: "${room.player.leader.pid}", level: ${level})`;
      this.#chooseLevel(field, ranges, () => within(level * 4), isExact);
      await world.wait(dice.pick([0, 700]));
    }
  };

  turnKnob = (room: RoomOracle) => {
    const { world } = this;
    const { player } = room;
    const level = Math.min(this.dice.between(1, 75), player.quirks.maxVolume);
    if (player.power.isInStandby || level === player.volume) return;
    world.note(`the knob of ${room.name} goes to ${level}`);
    // During a clip the knob is about the clip. Around a routine, and unheard by the server, it may be about either.
    const isSure = !world.isHindered(room);
    const isInClip = room.playsClip && isSure && world.isPending(/announce/) && !world.isPending(/play|pause|Group/);
    if (isInClip) room.level.make(false, Math.min(level, room.level.low), Math.min(level, room.level.high));
    else room.level.make(isSure && !world.isPending(ROUTINES) && !room.playsClip, level);
    this.#raiseClips(room, () => level);
    this.#mayUnmute(room);
    room.surprise();
    world.simulator.turnKnob(room.name, level);
  };

  fade = (room: RoomOracle) => {
    const { world, dice } = this;
    const [to, seconds] = [dice.pick([0, 5, 30, 65]), dice.pick([2, 6])];
    const from = this.sleeping.has(room) ? 0 : this.#lowest(room);
    const choice = room.level.ask(Math.min(from, to), Math.max(room.level.high, to));
    const { troubles } = world;
    const isAlone = world.pending.size === 0 && !world.isHindered(room) && !room.player.power.isInStandby;
    this.#raiseClips(room, () => to);
    this.#mayUnmute(room);
    world.keepBusy(seconds * 1000 + 5000);
    world.request(`fadeVolume(player: "${room.name}", to: ${to}, seconds: ${seconds})`, [room], ({ isOk }) => {
      room.level.settle(choice, isOk && isAlone);
      const [levels, mutes] = [room.level.revision, room.muted.revision];
      world.clock.after(seconds * 1000 + 1500, () => {
        const isUndisturbed = levels === room.level.revision && mutes === room.muted.revision;
        const isCalm = troubles === world.troubles && !this.sleeping.has(room) && !room.player.power.isInStandby;
        if (isOk && isAlone && isUndisturbed && isCalm) room.level.make(true, to);
      });
    });
  };

  sleep = (room: RoomOracle) => {
    const { world } = this;
    const isAlone = !world.isPending(/play|applyScene|Group/);
    const mark = this.#touch(world.rooms);
    for (const each of world.rooms) this.sleeping.add(each);
    world.keepBusy(20_000);
    world.request(`setSleepTimer(player: "${room.name}", minutes: 0.15)`, [], ({ isOk }) => {
      if (isOk && isAlone && mark.isLatest()) world.expected.set(room, null);
    });
  };

  limit = (room: RoomOracle) => {
    const level = this.dice.pick([12, 25, 50, null]);
    // A room that a limit has held down stays down when the limit is raised or lifted.
    this.#lowerFloor(room, room.limit.low);
    const choice = room.limit.ask(level ?? 100);
    const field = `setVolumeLimit(player: "${room.name}", level: ${level})`;
    this.world.request(field, [room], (answer) => {
      if (level !== null) this.#lowerFloor(room, level);
      room.limit.settle(choice, answer.isOk);
      room.surprise();
    });
  };

  regroup = (room: RoomOracle) => {
    const other = this.dice.pick(this.world.rooms);
    this.#touch(this.world.rooms);
    const field =
      other === room ? `leaveGroup(player: "${room.name}")` : `joinGroup(player: "${room.name}", to: "${other.name}")`;
    this.world.request(field, this.world.rooms, () => {});
  };

  /** Through the API, or with another app. */
  transport = (room: RoomOracle) => {
    const { world, dice } = this;
    const group = world.isPending(REGROUPS) ? world.rooms : world.groupOf(room);
    const [field, command] = dice.pick([
      ["play(player: _)", "player/set_play_state?state=play"],
      ["pause(player: _)", "player/set_play_state?state=pause"],
      ["playNext(player: _)", "player/play_next?"],
      ["playFavorite(player: _, preset: 2)", "browse/play_preset?preset=2"],
      ["playFavorite(player: _, preset: 4)", "browse/play_preset?preset=4"],
    ] as const);
    this.#touch(world.isPending(/applyScene/) || this.sleeping.size > 0 ? world.rooms : group);
    if (dice.oneIn(2)) return world.request(field.replace("_", `"${room.name}"`), group, () => {});
    world.note(`another app sends ${command} to ${room.name}`);
    for (const each of group) each.surprise();
    world.simulator.run(`heos://${command}&pid=${room.player.pid}`);
  };

  standBy = (room: RoomOracle) => {
    const { world } = this;
    const { quirks, isGrouped } = room.player;
    if ((quirks.standbyAfterMs === Infinity && !quirks.wakeMs) || isGrouped || world.pending.size > 0) return;
    world.note(`${room.name} goes into standby`);
    // Standby hides the level, so the server can only go by the last one that it knew.
    if (room.levelLastHeard !== null) room.level.make(false, room.levelLastHeard);
    this.#touch([room]);
    world.expected.set(room, null);
    world.simulator.standBy(room.name);
  };

  #touches = 0;

  #someWay() {
    return this.dice.oneIn(4) ? byTrigger : byClient;
  }

  /** Forgets what these rooms should be playing. */
  #touch(rooms: readonly RoomOracle[]) {
    const mark = ++this.#touches;
    const wasCalm = this.sleeping.size === 0 && !this.world.isPending(/play|pause|Group|applyScene/);
    for (const room of rooms) this.world.expected.delete(room);
    return { isLatest: () => wasCalm && mark === this.#touches };
  }

  #lowest({ level, limit, player }: RoomOracle) {
    return Math.min(level.low, limit.low, player.quirks.maxVolume);
  }

  #lowerFloor(room: RoomOracle, level: number) {
    if (level < room.level.high) room.level.make(false, level);
  }

  #chooseLevel(field: string, ranges: readonly Range[], forClip: (level: number) => number, isSure = true) {
    const asks = ranges.map(([room, low, high]) => {
      this.#raiseClips(room, forClip);
      this.#mayUnmute(room);
      return { room, choice: room.level.ask(Math.min(low, room.limit.low), high) };
    });
    const isSingle = asks.length === 1;
    this.world.request(
      field,
      asks.map(({ room }) => room),
      (answer) => {
        const forEach = { ...answer, isOk: answer.isOk && isSure, isRefused: answer.isRefused && isSingle };
        for (const { room, choice } of asks) this.#settle(room, room.level, choice, forEach);
      },
    );
  }

  #settle(room: RoomOracle, choices: Choices, choice: Choice, { isOk, isRefused }: Answer) {
    if (isRefused) choices.withdraw(choice);
    else choices.settle(choice, isOk && !room.player.power.isInStandby);
  }

  /** A level that is chosen while clips are due may be for them as well. */
  #raiseClips(room: RoomOracle, to: (level: number) => number) {
    for (const [url, level] of room.clips) {
      const from = level ?? room.level.high;
      room.clips.set(url, Math.max(from, to(from)));
    }
  }

  #mayUnmute(room: RoomOracle) {
    if (room.player.quirks.volumeUnmutes) room.muted.make(false, 0);
  }

  #tell({ errors }: Answer, named: readonly RoomOracle[]) {
    for (const { message, extensions, path } of errors) {
      const namesNobody = !this.world.rooms.some(({ name }) => message.includes(name));
      if (path && extensions.code !== "GONE")
        this.world.tell(namesNobody ? named.map(({ name }) => name).join() : message);
    }
  }
}

type Range = readonly [room: RoomOracle, low: number, high: number];
