import { Cell, sameItems } from "../../common/cell.ts";
import { encodeId } from "../../common/ids.ts";
import { volumeCommands } from "../protocol/commands/volume.ts";
import { Loudness } from "./loudness.ts";
import type { Means, Player } from "./player.ts";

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
