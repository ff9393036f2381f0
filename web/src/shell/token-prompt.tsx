import type { ReactNode } from "react";
import { tryToken } from "../api/session.ts";
import { TextForm } from "../ui/text-form.tsx";
import { Splash } from "./splash.tsx";

export function TokenPrompt({ problem }: { readonly problem: string | null }): ReactNode {
  return (
    <Splash title="This server needs a token">
      <p>Enter a token that the server was started with. This browser will remember it.</p>
      <TextForm label="Token" type="password" action="Connect" takesFocus onSubmit={tryToken} />
      {problem && (
        <p role="alert" className="warning">
          {problem}
        </p>
      )}
    </Splash>
  );
}
