import type { ReactNode } from "react";
import { tryToken } from "../api/session.ts";
import { TextForm } from "../ui/text-form.tsx";
import { Splash } from "./splash.tsx";

export function TokenPrompt({ problem }: { readonly problem: string | null }): ReactNode {
  return (
    <Splash title="This server needs a token">
      <p>Enter one of those that it was started with. It is kept in this browser.</p>
      <TextForm label="Token" type="password" action="Connect" takesFocus onSubmit={tryToken} />
      {problem && (
        <p role="alert" className="warning">
          {problem}
        </p>
      )}
    </Splash>
  );
}
