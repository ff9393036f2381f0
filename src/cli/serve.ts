import { badInput } from "../errors/validation.ts";
import type { ServerOptions } from "../options.ts";
import { createServer } from "../server.ts";
import type { Flags } from "./flags.ts";
import { closeOnSignal } from "./signals.ts";

export async function serve(flags: Flags, environment: NodeJS.ProcessEnv): Promise<void> {
  const starting = createServer({
    speakers: flags.list("speaker"),
    demo: flags.isOn("demo"),
    port: flags.number("port"),
    bind: flags.text("bind"),
    token: flags.text("token"),
    controlToken: flags.text("control-token"),
    readToken: flags.text("read-token"),
    noAuth: flags.isOn("no-auth"),
    allowOrigins: flags.list("allow-origin"),
    allowHosts: flags.list("allow-host"),
    publicUrl: flags.text("public-url"),
    dataDir: flags.text("data-dir"),
    speechCommand: flags.text("speech-command"),
    // createServer checks it.
    logLevel: flags.text("log-level") as ServerOptions["logLevel"],
    account: accountFrom(environment),
  });
  closeOnSignal(starting);
  await starting;
}

/** There is no flag for the account, since every user of a machine can read a command line. */
function accountFrom({
  HEOS_USERNAME: username,
  HEOS_PASSWORD: password,
}: NodeJS.ProcessEnv): ServerOptions["account"] {
  if (username && password) return { username, password };
  if (username || password) throw badInput("HEOS_USERNAME and HEOS_PASSWORD must be set together.");
  return undefined;
}
