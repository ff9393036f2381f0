import { encodeId } from "../../ids/encoding.ts";
import { Cell, sameItems } from "../../reactive/cell.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import type { Player, StateDependencies } from "./player.ts";
import { VolumeState } from "./volume-state.ts";

/** A group lasts as long as its leader leads it, whoever joins or leaves. */
export class Group {
  readonly type = "Group";
  readonly id: string;
  readonly name = new Cell("");
  /** Leader first. */
  readonly players = new Cell<readonly Player[]>([], sameItems);
  readonly volumeState: VolumeState;

  constructor(
    readonly leader: Player,
    { client, clock }: StateDependencies,
  ) {
    this.id = encodeId("Group", leader.id);
    this.volumeState = new VolumeState(
      client,
      clock,
      () => volumeCommands("group", leader.pid),
      () => leader.group.value === this && leader.present.value,
    );
  }
}
