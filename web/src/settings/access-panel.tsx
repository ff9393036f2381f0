import { type ReactNode, useContext } from "react";
import { ScopeContext } from "../api/scope.tsx";
import { currentSession, forgetToken, tryToken } from "../api/session.ts";
import { useStore } from "../store.ts";
import { Button } from "../ui/button.tsx";
import { Panel } from "../ui/panel.tsx";
import { askToConfirm } from "../ui/questions.tsx";
import { TextForm } from "../ui/text-form.tsx";
import { GRANTS } from "./grants.ts";

export function AccessPanel(): ReactNode {
  const scope = useContext(ScopeContext);
  if (useStore(currentSession).token === null) return null;

  function forget(): void {
    const detail = "This browser will need a code or a token to get in again.";
    askToConfirm({ title: "Forget the token?", detail, action: "Forget", run: forgetToken });
  }

  return (
    <Panel title="This remote">
      <p className="hint">
        It has the {scope.toLowerCase()} token, and can {GRANTS[scope]}.
      </p>
      <TextForm label="Another link or token" type="password" action="Change" onSubmit={tryToken} />
      <div className="buttons">
        <Button onClick={forget}>Forget token</Button>
      </div>
    </Panel>
  );
}
