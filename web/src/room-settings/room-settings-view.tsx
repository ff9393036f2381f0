import type { ReactNode } from "react";
import { useSubscription } from "urql";
import { Allowed } from "../api/scope.tsx";
import { useHouse } from "../house/context.ts";
import type { Room } from "../house/live.ts";
import { roomGroupWith } from "../house/room-groups.ts";
import { PowerButton } from "../rooms/power-button.tsx";
import { hrefOf } from "../shell/route.ts";
import { Heading } from "../ui/heading.tsx";
import { Panel } from "../ui/panel.tsx";
import { Loading, Message } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { DevicePanel } from "./device-panel.tsx";
import { WATCH_DEVICE } from "./documents.ts";
import { QuickSelectsPanel } from "./quick-selects-panel.tsx";
import { SoundPanel } from "./sound-panel.tsx";
import { VolumeLimit } from "./volume-limit.tsx";
import { ZonePanel } from "./zone-panel.tsx";

export function RoomSettingsView({ id }: { readonly id: string }): ReactNode {
  const together = roomGroupWith(useHouse().roomGroups, id)?.rooms ?? [];
  const room = together.find((each) => each.id === id);
  const tabs = together.map((each) => ({ href: hrefOf("rooms", each.id), text: each.name }));
  return (
    <>
      <nav className="breadcrumbs" aria-label="Breadcrumbs">
        <a href={hrefOf("rooms")}>Rooms</a>
      </nav>
      <header className="heading">
        <Heading>{room?.name ?? "Unknown room"}</Heading>
        {room && <PowerButton room={room} />}
      </header>
      {tabs.length > 1 && <Tabs label="Rooms of this group" tabs={tabs} currentHref={hrefOf("rooms", id)} />}
      {room ? <Panels room={room} /> : <Message icon="alert" title="The speakers know no such room" />}
    </>
  );
}

function Panels({ room }: { readonly room: Room }): ReactNode {
  const player = room.id;
  const [{ data }] = useSubscription({ query: WATCH_DEVICE, variables: { player } });
  const device = data?.player;

  if (!room.online) return <Message icon="speaker" title="This room is offline" />;
  if (!device) return <Loading />;
  const zones = device.zones ?? [];
  return (
    <div className="panels">
      <Allowed scope="CONTROL">
        {zones.map((zone) => (
          <ZonePanel key={zone.number} player={player} zone={zone} />
        ))}
        {device.settings ? (
          <SoundPanel player={player} sound={device.settings} hasZones={zones.length > 0} />
        ) : (
          <Panel title="Sound">
            <p className="hint">The device has not told its settings. They appear here when it does.</p>
          </Panel>
        )}
        <QuickSelectsPanel player={player} />
      </Allowed>
      <VolumeLimit room={room} />
      <DevicePanel room={room} device={device} />
    </div>
  );
}
