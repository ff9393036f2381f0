import type { ReactNode } from "react";
import { chosenRoom, type Zone } from "../house/room-groups.ts";
import { NowPlaying } from "../player/now-playing.tsx";
import { Progress } from "../player/progress.tsx";
import { Transport } from "../player/transport.tsx";
import { RoomVolume, ZoneVolume } from "../player/volume.tsx";
import { hrefOf } from "../shell/route.ts";
import { ZoneStatus } from "./room-group-status.tsx";
import { ZoneTools } from "./room-group-tools.tsx";

interface Props {
  readonly zone: Zone;
  readonly isChosen: boolean;
}

export function ZoneCard({ zone, isChosen }: Props): ReactNode {
  const { name, leader, rooms } = zone;
  return (
    <section className={isChosen ? "zone chosen" : "zone"} aria-label={name}>
      <header>
        <div>
          <h2>{name}</h2>
          <ZoneStatus zone={zone} />
        </div>
        <ZoneTools zone={zone} />
      </header>
      <a
        className="item"
        href={hrefOf(leader.nowPlaying ? "playing" : "browse")}
        onClick={() => chosenRoom.set(leader.id)}
      >
        <NowPlaying room={leader} />
      </a>
      <div className="zone-playback">
        <Transport room={leader} />
        <Progress room={leader} />
      </div>
      <ZoneVolume zone={zone} />
      {rooms.length > 1 && (
        <ul className="members">
          {rooms.map((room) => (
            <li key={room.id}>
              <span>{room.name}</span>
              <RoomVolume room={room} />
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function OfflineCard({ zone }: { readonly zone: Zone }): ReactNode {
  return (
    <section className="zone offline" aria-label={zone.name}>
      <h2>{zone.name}</h2>
      <ZoneStatus zone={zone} />
    </section>
  );
}
