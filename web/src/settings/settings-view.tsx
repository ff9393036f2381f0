import type { ReactNode } from "react";
import { ShortcutList } from "../keyboard/shortcut-list.tsx";
import { Heading } from "../ui/heading.tsx";
import { Panel } from "../ui/panel.tsx";
import { AccessPanel } from "./access-panel.tsx";
import { AccountPanel } from "./account-panel.tsx";
import { PairingPanel } from "./pairing-panel.tsx";

export function SettingsView(): ReactNode {
  return (
    <>
      <Heading>Settings</Heading>
      <div className="panels">
        <PairingPanel />
        <AccountPanel />
        <AccessPanel />
        <div className="wide-only">
          <Panel title="Keyboard">
            <ShortcutList />
          </Panel>
        </div>
      </div>
    </>
  );
}
