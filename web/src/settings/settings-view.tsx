import type { ReactNode } from "react";
import { Heading } from "../ui/heading.tsx";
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
      </div>
    </>
  );
}
