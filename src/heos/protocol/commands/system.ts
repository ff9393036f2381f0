import { type Command, read, secret, write } from "../command.ts";
import type { Message } from "../frames.ts";
import { text } from "../values.ts";

export const UNKNOWN_USER = "Unknown";

export interface AccountStatus {
  /** Null while signed out. */
  readonly username: string | null;
}

/** Null if the message does not say. A name alone proves nothing, since speakers also send `signed_out&un=Unknown`. */
export function readAccount(message: Message): AccountStatus | null {
  if (message.signed_in !== undefined) return { username: text(message.un) ?? UNKNOWN_USER };
  return message.signed_out === undefined ? null : { username: null };
}

/** CLI specification 4.1.1. */
export const registerForEvents = (): Command => write("system/register_for_change_events", { enable: "on" });

/** CLI specification 4.1.2. */
export const checkAccount = (): Command<AccountStatus | null> =>
  read("system/check_account", {}, ({ message }) => readAccount(message));

/** CLI specification 4.1.3. */
export const signIn = (username: string, password: string): Command<string | null> => ({
  ...write("system/sign_in", { un: username, pw: secret(password) }),
  parse: ({ message }) => (message.signed_out === undefined ? (text(message.un) ?? username) : null),
});

/** CLI specification 4.1.4. The result is whether the reply says that nobody is signed in now. */
export const signOut = (): Command<boolean> => ({
  ...write("system/sign_out"),
  parse: ({ message }) => readAccount(message)?.username === null,
});

/** CLI specification 4.1.5. */
export const heartBeat = (): Command => read("system/heart_beat", {}, () => {});

/** CLI specification 4.1.6. Restarts the device at the other end of the socket, which does not reply. */
export const reboot = (): Command => write("system/reboot");
