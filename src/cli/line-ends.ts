/**
 * An environment file that was saved on Windows leaves a carriage return at the end of every value, and so of every
 * argument that a script fills in from one. No setting can mean to end that way.
 */
export function withoutCarriageReturn(text: string): string {
  return text.replace(/\r+$/, "");
}

/** Also takes off the byte order mark that such a file puts before the name of its first variable. */
export function cleanEnvironment(environment: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(environment).map(([name, value = ""]) => [
      name.replace(/^\uFEFF/, ""),
      withoutCarriageReturn(value),
    ]),
  );
}
