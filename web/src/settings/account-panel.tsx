import { type ReactNode, useContext } from "react";
import { isSigningIn } from "../account/is-signing-in.ts";
import { Allowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import { AccountContext } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { Button } from "../ui/button.tsx";
import { Panel } from "../ui/panel.tsx";
import { askToConfirm } from "../ui/questions.tsx";

const SIGN_OUT = graphql(`mutation SignOut { signOut { status } }`);

export function AccountPanel(): ReactNode {
  const command = useCommand();
  const account = useContext(AccountContext);

  function signOut(): void {
    askToConfirm({
      title: "Sign the speakers out?",
      detail: "Favourites, playlists and music services stop working in every app, until somebody signs in again.",
      action: "Sign out",
      run: () => command(SIGN_OUT, {}, "Signed out."),
    });
  }

  return (
    <Panel title="HEOS account">
      <p className="hint">{account ? `The speakers are signed in as ${account}.` : "The speakers are signed out."}</p>
      <div className="buttons">
        {account ? (
          <Allowed scope="ADMIN">
            <Button onClick={signOut}>Sign out</Button>
          </Allowed>
        ) : (
          <Button onClick={() => isSigningIn.set(true)}>Sign in</Button>
        )}
      </div>
    </Panel>
  );
}
