import { Failure, quote } from "../../errors/failure.ts";
import { checkName, checkRange } from "../../errors/validation.ts";
import { foldName, isSpeltAlike, notFound } from "../../ids/lookup.ts";
import type { Log } from "../../platform/log.ts";
import type { Caller } from "../caller.ts";
import type { MediaLauncher } from "../controls/media-launcher.ts";
import type { PlaybackControl } from "../controls/playback.ts";
import type { LibraryBrowser } from "../library/library-browser.ts";
import { type Item, nameOf } from "../library/media.ts";
import type { Sources } from "../library/sources.ts";
import type { CacheRegion } from "../lists/cache.ts";
import type { Command } from "../protocol/command.ts";
import * as commands from "../protocol/commands/player.ts";
import type { Verbatim } from "../protocol/escaping.ts";
import { inputCode } from "../protocol/inputs.ts";
import { SourceId } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import type { Player } from "../state/player.ts";
import { requireOnline, requirePresent } from "../state/require-online.ts";
import { rebootDevice } from "./reboot.ts";

/** Reads and commands for a player's hardware: inputs, quick selects, the firmware check and reboot. */
export class DeviceCommands {
  readonly #region: CacheRegion;

  constructor(
    private readonly house: House,
    private readonly playback: PlaybackControl,
    private readonly launcher: MediaLauncher,
    private readonly browser: LibraryBrowser,
    private readonly sources: Sources,
    private readonly log: Log,
  ) {
    this.#region = browser.regionOf(SourceId.INPUTS);
  }

  /** A device's inputs are a source whose sid is the player's pid. */
  async inputs(player: Player, caller: Caller): Promise<Item[]> {
    const { pid } = caller.read(player.info);
    const devices = await this.sources.nestedIn(SourceId.INPUTS, caller);
    if (!devices.some(({ sid }) => sid === pid)) return [];
    return (await this.browser.top(pid, caller)).filter((media): media is Item => media.type === "AudioInput");
  }

  ownerOf({ sid }: Item, caller: Caller): Player | null {
    return this.house.playerRegistry.all(caller).find(({ info }) => caller.read(info).pid === sid) ?? null;
  }

  async playInput(player: Player, owner: Player, input: string, caller: Caller): Promise<void> {
    requireOnline(this.house.client, player, owner);
    await this.launcher.playInput(player, owner.pid, await this.#findInput(owner, input, caller), caller);
  }

  /** `input` is a code or a name. The code's `inputs/` prefix and the name's "Device - " prefix are optional. */
  async #findInput(owner: Player, input: string, caller: Caller): Promise<Verbatim> {
    const wanted = foldName(checkName("input", input));
    const code = inputCode(wanted);
    if (code === wanted) return code;
    const inputs = await this.inputs(owner, caller);
    const isCalled = (item: Item): boolean => ` - ${foldName(nameOf(item))}`.endsWith(` - ${wanted}`);
    const isAlike = (item: Item): boolean =>
      [nameOf(item), nameOf(item).replace(/^.*? - /, "")].some((name) => isSpeltAlike(name, input));
    const listed = inputs.find(({ key }) => key === code) ?? inputs.find(isCalled);
    const found = listed?.key ?? code ?? inputs.find(isAlike)?.key;
    if (found) return found;
    throw notFound(`input on ${quote(owner.name)} called`, input, inputs.map(nameOf));
  }

  quickSelects(player: Player, caller: Caller): Promise<readonly commands.QuickSelect[]> {
    return this.#read(player, commands.getQuickSelects, [], caller);
  }

  updateAvailable(player: Player, caller: Caller): Promise<boolean | null> {
    return this.#read(player, commands.checkUpdate, null, caller);
  }

  async playQuickSelect(player: Player, slot: number, caller: Caller): Promise<void> {
    await this.#checkSlot(player, slot, caller);
    await this.playback.start(player, commands.playQuickSelect(player.pid, slot), caller);
  }

  async saveQuickSelect(player: Player, slot: number, caller: Caller): Promise<void> {
    await this.#checkSlot(player, slot, caller);
    await this.house.send(player, commands.saveQuickSelect(player.pid, slot), caller);
    this.#region.clear();
  }

  async reboot(player: Player, caller: Caller): Promise<void> {
    const { client, clock } = this.house;
    requireOnline(client, player);
    const host = player.info.value.ip;
    const port = client.session?.address.port;
    if (!host || !port) throw new Failure("UNSUPPORTED", `${quote(player.name)} does not report its address.`);
    caller.countCommand();
    await rebootDevice({ host, port }, clock, this.log);
  }

  async #checkSlot(player: Player, slot: number, caller: Caller): Promise<void> {
    checkRange("slot", slot, 1, commands.QUICK_SELECT_SLOTS);
    requireOnline(this.house.client, player);
    if ((await this.quickSelects(player, caller)).length > 0) return;
    throw new Failure("UNSUPPORTED", `${quote(player.name)} has no quick selects.`);
  }

  async #read<T>(player: Player, command: (pid: number) => Command<T>, otherwise: T, caller: Caller): Promise<T> {
    if (!caller.read(player.present)) requirePresent(player);
    return this.browser.readIfOffered(this.#region, command(caller.read(player.info).pid), otherwise, caller);
  }
}
