import type { Player } from "../../heos/state/player.ts";
import { referenceTo } from "../player-references.ts";
import type { VolumeUndo } from "../store/format.ts";
import { type Change, type Intent, type Levels, wantedLevels, withChange } from "./intent.ts";

/** The way back from a room's temporary levels, with every value at which a crash could leave it. */
export function volumeUndoOf(player: Player, intent: Intent, actual: Levels, unseen: readonly Change[]): VolumeUndo {
  const { volume, muted } = intent.beforeStandby ?? intent.music;
  const possible = [actual, wantedLevels(intent), ...unseen.map((change) => withChange(actual, change))];
  const leftAt = {
    // The 0 of standby is the device's doing.
    volume: intent.beforeStandby ? [] : [...new Set(possible.flatMap((each) => each.volume ?? []))],
    muted: [...new Set(possible.flatMap((each) => each.muted ?? []))],
  };
  return { kind: "VOLUME", player: referenceTo(player), volume, muted, leftAt };
}
