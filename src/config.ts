import { quote } from "./errors/failure.ts";
import { badInput, checkText } from "./errors/validation.ts";
import { type Address, parseAddress } from "./heos/client/address.ts";
import { type Credentials, checkCredentials } from "./heos/state/account.ts";
import type { ServerOptions } from "./options.ts";
import { LOG_LEVELS, type LogLevel } from "./platform/log.ts";
import { checkPort, isLoopback } from "./platform/network.ts";
import type { TokensByScope } from "./transport/access/tokens.ts";

/** Leaves room for the path of a short link or a clip within the 255 characters that a speaker takes. */
const MAX_PUBLIC_URL_CHARACTERS = 200;

export interface Config {
  readonly speakers: readonly Address[];
  readonly port: number;
  readonly bind: string;
  readonly tokens: TokensByScope;
  readonly allowOrigins: readonly string[];
  readonly allowHosts: readonly string[];
  readonly publicUrl: string | undefined;
  readonly logLevel: LogLevel;
  readonly credentials: Credentials | undefined;
  readonly speechCommand: readonly string[] | null;
}

/** Checks the options and fills in the defaults. Messages name the flags, since that is how most people set them. */
export function resolveConfig(options: ServerOptions): Config {
  const { speakers = [], bind = "127.0.0.1", logLevel = "info", allowOrigins = [], allowHosts = [] } = options;
  if (options.demo && speakers.length > 0) throw badInput("--demo and --speaker cannot be used together.");
  if (!LOG_LEVELS.includes(logLevel)) {
    throw badInput(`--log-level must be one of ${LOG_LEVELS.join(", ")}, not ${quote(logLevel)}.`);
  }
  if (bind.trim() === "") throw badInput("--bind must not be empty.");
  if (options.dataDir?.trim() === "") throw badInput("--data-dir must not be empty.");
  const publicUrl = options.publicUrl === undefined ? undefined : checkPublicUrl(options.publicUrl);
  return {
    speakers: speakers.map(parseAddress),
    port: checkPort(options.port ?? 4000),
    bind,
    tokens: checkTokens(options, bind),
    allowOrigins: [...allowOrigins.map(checkOrigin), ...(publicUrl ? [new URL(publicUrl).origin] : [])],
    allowHosts: [...allowHosts.map(checkHost), bind.toLowerCase(), ...(publicUrl ? [new URL(publicUrl).hostname] : [])],
    publicUrl,
    logLevel,
    credentials: options.account && checkCredentials(options.account),
    speechCommand: options.speechCommand === undefined ? null : checkSpeechCommand(options.speechCommand),
  };
}

function checkTokens({ token, controlToken, readToken, noAuth }: ServerOptions, bind: string): TokensByScope {
  const given = Object.entries({ "--token": token, "--control-token": controlToken, "--read-token": readToken }).filter(
    ([, value]) => value !== undefined,
  );
  for (const [flag, value = ""] of given) {
    // An empty one is most likely a variable that was never set, and must not mean "no token".
    if (!/^[!-~]+$/.test(value)) throw badInput(`${flag} must be printable ASCII without spaces, and not empty.`);
  }
  if (new Set(given.map(([, value]) => value)).size < given.length)
    throw badInput("Each scope needs a token of its own.");
  if (noAuth && given.length > 0) throw badInput("--no-auth and a token cannot be used together.");
  if (!noAuth && given.length === 0 && !isLoopback(bind)) {
    throw badInput(
      `--bind ${quote(bind)} lets the whole network control your speakers. Set --token, or accept that with --no-auth.`,
    );
  }
  return { admin: token, control: controlToken, read: readToken };
}

function checkOrigin(text: string): string {
  const url = /^[a-z][\w+.-]*:\/\/[\w.:[\]-]+\/?$/i.test(text) && URL.canParse(text) ? new URL(text) : null;
  if (!url) throw badInput(`--allow-origin must be like https://example.org or http://host:8080, not ${quote(text)}.`);
  return `${url.protocol}//${url.host}`;
}

function checkHost(text: string): string {
  const [, name] = /^([\w.-]+?)\.?(?::\d+)?$/.exec(text.toLowerCase()) ?? [];
  if (!name) throw badInput(`--allow-host must be a host name such as music.example.org, not ${quote(text)}.`);
  return name;
}

function checkPublicUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !/^https?:$/.test(url.protocol) || /[?#]/.test(text) || url.href.length > MAX_PUBLIC_URL_CHARACTERS) {
    throw badInput(
      `--public-url must be an http or https URL without a query, of ${MAX_PUBLIC_URL_CHARACTERS} characters at most.`,
    );
  }
  return url.href.replace(/\/+$/, "");
}

/** Splits it into words. A backslash is no escape, since it is part of every path on Windows. */
function checkSpeechCommand(text: string): string[] {
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  const words = checkText("--speech-command", text).match(word) ?? [];
  if (text.replace(word, "").trim() !== "") throw badInput("--speech-command has a quote that is not closed.");
  if (words.some((each) => /^(\||&&|;|<|\d?>)/.test(each)))
    throw badInput("--speech-command is run without a shell. Put pipes and redirections into a script, and name that.");
  const command = words.map((each) => each.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  if (!command[0]) throw badInput("--speech-command must not be empty.");
  return command;
}
