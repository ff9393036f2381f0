import { type ReactNode, useContext, useState } from "react";
import { ScopeContext } from "../api/scope.tsx";
import { currentSession } from "../api/session.ts";
import { linkWith } from "../api/token-link.ts";
import { useStore } from "../store.ts";
import { Button } from "../ui/button.tsx";
import { CopyField } from "../ui/copy-field.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { LoopbackWarning } from "../ui/loopback-warning.tsx";
import { Panel } from "../ui/panel.tsx";
import { GRANTS } from "./grants.ts";
import { QrCode } from "./qr-code.tsx";

/** A page knows only its own token, so that is the one that it passes on. */
export function PairingPanel(): ReactNode {
  const scope = useContext(ScopeContext);
  const { token } = useStore(currentSession);
  const [isShown, setShown] = useState(false);
  const link = linkWith(token);
  return (
    <Panel title="Another phone">
      <p className="hint">Show a code that opens this remote on another phone, with nothing to type.</p>
      <div className="buttons">
        <Button className="primary" onClick={() => setShown(true)}>
          Show the code
        </Button>
      </div>
      {isShown && (
        <Dialog title="Scan with the camera" onClose={() => setShown(false)}>
          <div className="stack">
            <QrCode text={link} label="QR code of the link" />
            <p>Whoever has this code can {GRANTS[scope]}.</p>
            {token !== null && scope === "ADMIN" && (
              <p className="hint">
                It holds the admin token. For a code with the control token, run <code>heos-graphql pair</code>.
              </p>
            )}
            <LoopbackWarning />
            <CopyField label="Link" text={link} />
          </div>
        </Dialog>
      )}
    </Panel>
  );
}
