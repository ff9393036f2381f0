import { encodeId } from "../../ids/encoding.ts";
import { Cell, sameItems } from "../../reactive/cell.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import type { Means, Player } from "./player.ts";
import { Loudness } from "./volume-state.ts";

/** A group lasts as long as its leader leads it, whoever joins or leaves. */
export class Group {
  readonly type = "Group";
  readonly id: string;
  readonly name = new Cell("");
  /** Leader first. */
  readonly players = new Cell<readonly Player[]>([], sameItems);
  readonly loudness: Loudness;

  constructor(
    readonly leader: Player,
    { link, clock }: Means,
  ) {
    this.id = encodeId("Group", leader.id);
    this.loudness = new Loudness(
      link,
      clock,
      () => volumeCommands("group", leader.pid),
      () => leader.group.value === this && leader.present.value,
    );
  }
}
