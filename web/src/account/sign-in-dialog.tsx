import { type ReactNode, useContext, useEffect } from "react";
import { useAllowed } from "../api/scope.tsx";
import { useCommand } from "../api/use-command.ts";
import { AccountContext } from "../api/use-load.ts";
import { graphql } from "../gql/index.ts";
import { hrefOf } from "../shell/route.ts";
import { useStore } from "../store.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Field, Form, textOf } from "../ui/form.tsx";
import { isSigningIn } from "./is-signing-in.ts";

const SIGN_IN = graphql(`
  mutation SignIn($username: String!, $password: String!) { signIn(username: $username, password: $password) { status } }
`);

const close = (): void => isSigningIn.set(false);

export function SignInDialog(): ReactNode {
  const isAdmin = useAllowed("ADMIN");
  const account = useContext(AccountContext);
  // Somebody may sign in elsewhere while this is open.
  useEffect(() => {
    if (account) close();
  }, [account]);

  if (!useStore(isSigningIn)) return null;
  return (
    <Dialog title="Sign in to HEOS" onClose={close}>
      {isAdmin ? <SignInForm /> : <OtherWays />}
    </Dialog>
  );
}

function SignInForm(): ReactNode {
  const command = useCommand();

  async function signIn(fields: FormData): Promise<void> {
    const account = { username: textOf(fields, "username").trim(), password: textOf(fields, "password") };
    if (await command(SIGN_IN, account, "Signed in.")) close();
  }

  return (
    <Form action="Sign in" onSubmit={signIn}>
      <p className="hint">
        Favourites, playlists and music services need the account that you use in the HEOS app. The password goes to the
        speakers, and is not kept.
      </p>
      <Field label="Email address" name="username" inputMode="email" autoComplete="username" required />
      <Field label="Password" name="password" type="password" autoComplete="current-password" required />
    </Form>
  );
}

function OtherWays(): ReactNode {
  return (
    <div className="stack">
      <p className="hint">
        Sign in with the HEOS app, and the music appears here by itself. To sign in from this remote, it needs the
        server’s admin token.
      </p>
      <a className="button" href={hrefOf("settings")} onClick={close}>
        Change token
      </a>
    </div>
  );
}
