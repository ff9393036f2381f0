import { renderUnicodeCompact } from "uqr";
import { hasCode } from "../../errors/failure.ts";
import { badInput } from "../../errors/validation.ts";
import { isLoopback, isWildcard, networkAddresses } from "../../platform/network.ts";
import type { Flags } from "../flags.ts";
import { printable } from "../printable.ts";
import { baseOf, type Endpoint, originOn, type Token, tokenFrom } from "./endpoint.ts";
import { explain } from "./output.ts";
import { send } from "./request.ts";

const NO_CONTROL_TOKEN =
  "A phone gets the control token, and never the admin token. " +
  "Set HEOS_GRAPHQL_CONTROL_TOKEN to a token of its own, both for the server and for this command.";

export async function pair(flags: Flags): Promise<void> {
  const [base, ...others] = addressesOf(flags);
  if (!base) throw badInput("This machine has no address on a network. Give the server's address with --url.");
  const controlToken = tokenFrom(flags, "control-token");
  if (controlToken && controlToken.value === flags.text("token")) throw badInput(NO_CONTROL_TOKEN);
  const token = await tokenForLink({ base, token: controlToken });

  const link = token ? `${base}#token=${encodeURIComponent(token.value)}` : base.href;
  console.log(`${qrCodeOf(link)}\n\n${link}\n`);
  console.log(
    token
      ? "Scan the code with the phone's camera. Whoever has this link can control the speakers, but cannot change\n" +
          "the account, the volume limits or the triggers. To take that back, change the control token."
      : "Scan the code with the phone's camera. This server has no token, so the link holds none.",
  );
  if (others.length > 0) console.log(`If it does not open, try --url with ${others.join(" or ")}`);
  if (isLoopback(base.hostname)) warn("Only this machine can open that address. Give --url the one on your network.");
}

/** The likeliest first. */
function addressesOf(flags: Flags): URL[] {
  const given = flags.text("url") ?? flags.text("public-url");
  if (given !== undefined) return [baseOf(given)];
  const bind = flags.text("bind");
  const hosts = bind && !isWildcard(bind) ? [bind] : homeNetworkFirst(networkAddresses());
  return hosts.map((host) => baseOf(originOn(host, flags)));
}

/** Home routers hand out 192.168 or 10. The other addresses of a machine are mostly those of Docker or a VPN. */
export function homeNetworkFirst(addresses: readonly string[]): string[] {
  const rankOf = (address: string): number => ["10.", "192.168."].findIndex((prefix) => address.startsWith(prefix));
  return addresses.toSorted((a, b) => rankOf(b) - rankOf(a));
}

/** Asks the server at the link's own address, as the phone will. Null if that server has no tokens. */
async function tokenForLink(endpoint: Endpoint): Promise<Token | null> {
  const { base, token } = endpoint;
  const ask = (shown: Token | null) => send<{ scope: string }>({ base, token: shown }, { query: "{ scope }" });
  try {
    if ((await ask(null)).data) return null;
  } catch (error) {
    // It may be started later, or be reached by a name that only the phone's network knows.
    if (!hasCode(error, "UNAVAILABLE")) throw error;
    const problem = `No server answers at ${base}. For a phone to reach it, it must run with --bind 0.0.0.0.`;
    if (!token) throw badInput(`${problem} ${NO_CONTROL_TOKEN}`);
    warn(`${problem} The token is not checked.`);
    return token;
  }
  if (!token) throw badInput(NO_CONTROL_TOKEN);
  const { data, errors: [error] = [] } = await ask(token);
  if (error) throw badInput(explain(endpoint, error));
  if (data?.scope === "CONTROL") return token;
  throw badInput(`${token.variable} holds the server's ${data?.scope.toLowerCase()} token. ${NO_CONTROL_TOKEN}`);
}

/** The blocks are the code's light parts. A terminal is told so, since its own colours may be dark on light. */
function qrCodeOf(link: string): string {
  const code = renderUnicodeCompact(link, { border: 2 });
  return process.stdout.isTTY ? code.replace(/.+/g, "\x1b[97;40m$&\x1b[0m") : code;
}

function warn(message: string): void {
  console.error(printable(`warning: ${message}`));
}
