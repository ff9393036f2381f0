import type { ReactNode } from "react";

/** A message from the server. A flag in it is set as code, or the line could break at its hyphens. */
export function Prose({ text }: { readonly text: string }): ReactNode {
  const [, before, flag, after = ""] = /^(.*?)(--[a-z-]+)(.*)$/s.exec(text) ?? [];
  if (!flag) return text;
  return (
    <>
      {before}
      <code>{flag}</code>
      <Prose text={after} />
    </>
  );
}
