import { type Command, read, secret, write } from "../command.ts";
import type { Message } from "../frames.ts";
import { text } from "../values.ts";

export const UNKNOWN_USER = "Unknown";

/** The user name, or null while signed out. It checks `signed_in`, since speakers also send `signed_out&un=Unknown`. */
export function readAccount(message: Message): string | null {
  return message.signed_in === undefined ? null : (text(message.un) ?? UNKNOWN_USER);
}

/** CLI specification 4.1.1. */
export const registerForEvents = (): Command => write("system/register_for_change_events", { enable: "on" });

/** CLI specification 4.1.2. */
export const checkAccount = (): Command<string | null> =>
  read("system/check_account", {}, ({ message }) => readAccount(message));

/** CLI specification 4.1.3. */
export const signIn = (username: string, password: string): Command<string | null> => ({
  ...write("system/sign_in", { un: username, pw: secret(password) }),
  parse: ({ message }) => (message.signed_out === undefined ? (text(message.un) ?? username) : null),
});

/** CLI specification 4.1.4. */
export const signOut = (): Command => write("system/sign_out");

/** CLI specification 4.1.5. */
export const heartBeat = (): Command => read("system/heart_beat", {}, () => {});

/** CLI specification 4.1.6. Restarts the device at the other end of the socket, which does not reply. */
export const reboot = (): Command => write("system/reboot");
