import type { ReactNode } from "react";
import { tryToken } from "../api/session.ts";
import { TextForm } from "../ui/text-form.tsx";
import { Splash } from "./splash.tsx";

export function TokenPrompt({ problem }: { readonly problem: string | null }): ReactNode {
  return (
    <Splash title="This server needs a token">
      <p>
        Scan the code that <code>heos-graphql pair</code> prints, or the one in Settings on a phone that has the remote.
        You can also paste its link, or a token, here.
      </p>
      <TextForm label="Link or token" type="password" action="Connect" takesFocus onSubmit={tryToken} />
      {problem && (
        <p role="alert" className="warning">
          {problem}
        </p>
      )}
    </Splash>
  );
}
