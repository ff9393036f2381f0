import type { ReactNode } from "react";
import { SignInDialog } from "../account/sign-in-dialog.tsx";
import { runningCommands } from "../api/use-command.ts";
import { AccountContext, ReachableContext } from "../api/use-load.ts";
import { type System, usePlaybackErrorNotices, useRooms, useSystem } from "../house/live.ts";
import { HouseProvider } from "../house/provider.tsx";
import { Keyboard } from "../keyboard/keyboard.tsx";
import { useStore } from "../store.ts";
import { Notices } from "../ui/notices.tsx";
import { Prose } from "../ui/prose.tsx";
import { Questions } from "../ui/questions.tsx";
import { Navigation } from "./navigation.tsx";
import { Splash } from "./splash.tsx";
import { Views } from "./views.tsx";

export function Remote({ isServerAway }: { readonly isServerAway: boolean }): ReactNode {
  const system = useSystem();
  const rooms = useRooms();
  const isBusy = useStore(runningCommands) > 0;
  usePlaybackErrorNotices();
  const outage = outageOf(isServerAway, system);
  const detail = outage && <Prose text={outage.detail} />;

  if (!rooms) return <Splash title={outage?.title ?? "Connecting…"}>{detail && <p>{detail}</p>}</Splash>;
  return (
    <ReachableContext value={!outage}>
      <Navigation />
      <div className="stage">
        <div role="alert" className="outage">
          {outage && (
            <p>
              <strong>{outage.title}</strong> {detail}
            </p>
          )}
        </div>
        <AccountContext value={system?.account?.username ?? null}>
          <HouseProvider rooms={isServerAway ? rooms.map((room) => ({ ...room, online: false })) : rooms}>
            <Views />
            <Keyboard />
          </HouseProvider>
          <SignInDialog />
        </AccountContext>
      </div>
      {isBusy && <div className="busy" />}
      <Questions />
      <Notices />
    </ReachableContext>
  );
}

function outageOf(isServerAway: boolean, system: System | undefined): { title: string; detail: string } | null {
  const promise = "The remote reconnects by itself.";
  if (isServerAway) return { title: "The server cannot be reached", detail: promise };
  if (!system || system.status === "CONNECTED") return null;
  return {
    title: system.status === "CONNECTING" ? "Looking for the speakers…" : "The speakers cannot be reached",
    detail: `${system.problem ?? ""} ${promise}`,
  };
}
