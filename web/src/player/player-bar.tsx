import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { hrefOf } from "../shell/route.ts";
import { NowPlaying } from "./now-playing.tsx";
import { Progress } from "./progress.tsx";
import { ZonePicker } from "./room-group-picker.tsx";
import { Transport } from "./transport.tsx";
import { ZoneVolume } from "./volume.tsx";

export function PlayerBar(): ReactNode {
  const { zone } = useHouse();
  return (
    <section className="player-bar" aria-label="Player">
      <a className="item" href={hrefOf("playing")}>
        <NowPlaying room={zone.leader} />
      </a>
      <Transport room={zone.leader} />
      <Progress room={zone.leader} />
      <ZonePicker />
      <ZoneVolume zone={zone} />
    </section>
  );
}
