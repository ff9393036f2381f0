import type { ReactNode } from "react";
import { Provider } from "urql";
import { ScopeContext } from "../api/scope.tsx";
import { currentSession } from "../api/session.ts";
import { useStore } from "../store.ts";
import { Remote } from "./remote.tsx";
import { Splash } from "./splash.tsx";
import { TokenPrompt } from "./token-prompt.tsx";

/** Connects, and asks for a token if needed. After that the remote stays on screen, even while the server is away. */
export function App(): ReactNode {
  const session = useStore(currentSession);
  const state = useStore(session.state);
  const scope = useStore(session.scope);

  if (state === "tooManyAttempts")
    return <TokenPrompt problem="Too many wrong tokens. Wait a minute, and try again." />;
  if (state === "refused") return <TokenPrompt problem={session.token ? "That token was not accepted." : null} />;
  if (scope) {
    return (
      <Provider value={session.client}>
        <ScopeContext value={scope}>
          <Remote isServerAway={state !== "open"} />
        </ScopeContext>
      </Provider>
    );
  }
  if (state === "away") return <Splash title="The server cannot be reached">Trying again…</Splash>;
  return <Splash title="Connecting…" />;
}
