import type { ReactNode } from "react";
import { useHouse } from "../house/context.ts";
import { Queue } from "../queue/queue.tsx";
import { ZoneStatus } from "../rooms/room-group-status.tsx";
import { ZoneTools } from "../rooms/room-group-tools.tsx";
import { Heading } from "../ui/heading.tsx";
import { NowPlaying } from "./now-playing.tsx";
import { Repeat, Shuffle } from "./play-mode.tsx";
import { Progress } from "./progress.tsx";
import { ZonePicker } from "./room-group-picker.tsx";
import { Transport } from "./transport.tsx";
import { ZoneVolume } from "./volume.tsx";

export function PlayingView(): ReactNode {
  const { zone } = useHouse();
  const { leader } = zone;
  return (
    <div className="playing">
      <section className="deck" aria-label="Player">
        <div className="unseen">
          <Heading>Playing</Heading>
        </div>
        <header>
          <ZonePicker />
          <ZoneTools zone={zone} />
        </header>
        <NowPlaying room={leader} />
        <Progress room={leader} />
        <div key={leader.id} className="deck-controls">
          <Shuffle room={leader} />
          <Transport room={leader} />
          <Repeat room={leader} />
        </div>
        <ZoneVolume zone={zone} />
        <ZoneStatus zone={zone} />
      </section>
      <Queue key={leader.id} player={leader.id} />
    </div>
  );
}
