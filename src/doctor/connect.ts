import { type Clock, sleep } from "../clock.ts";
import { Failure, messageOf } from "../errors/failure.ts";
import { type Address, formatAddress } from "../heos/client/address.ts";
import { discoverSpeakers, NONE_DISCOVERED } from "../heos/client/discovery.ts";
import { FailoverCandidates } from "../heos/client/failover-candidates.ts";
import { type GroupInfo, getGroups } from "../heos/protocol/commands/group.ts";
import { getPlayers, type PlayerInfo } from "../heos/protocol/commands/player.ts";
import { checkAccount, registerForEvents } from "../heos/protocol/commands/system.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import { SpeakerClient } from "./speaker-client.ts";
import { Transcript } from "./transcript.ts";

/** A CLI that has just woken up knows no players, and is asked again after each of these pauses. */
const WAKE_UP_PAUSES_MS: readonly number[] = [1000, 2000, 3000, 4000, 5000];
/** Twice what HEOS itself allows. */
const MAX_PLAYERS = 128;

export interface ConnectOptions {
  /** With none, speakers are discovered. */
  readonly speakers: readonly Address[];
  readonly clock: Clock;
  readonly signal: AbortSignal;
  onProgress(step: string): void;
}

/** What the server has to read from a speaker before it can use it. */
export interface Overview {
  readonly players: readonly PlayerInfo[];
  readonly groups: readonly GroupInfo[];
  /** Null while signed out, and undefined if the speaker would not say. */
  readonly username: string | null | undefined;
  readonly localAddress: string | undefined;
}

export interface Contact {
  /** Null if no speaker was usable. */
  readonly speaker: { readonly address: Address; readonly overview: Overview } | null;
  /** The transcript of that speaker, or else of the last one that was reached. */
  readonly transcript: Transcript;
  /** Why each of the speakers that were tried earlier was not usable. */
  readonly problems: readonly string[];
}

/** Tries the speakers in the server's order, until one gives what the server needs. */
export async function findSpeaker(options: ConnectOptions): Promise<Contact> {
  const { speakers, clock, signal, onProgress } = options;
  const problems: string[] = [];
  const discover = (): Promise<string[]> => {
    onProgress("Looking for speakers");
    return discoverSpeakers({ clock, signal, hurry: true }).catch((error: unknown) => {
      problems.push(`Discovery failed (${messageOf(error)}). Name a speaker with --speaker HOST.`);
      return [];
    });
  };
  let lastReached = new Transcript();
  for await (const address of new FailoverCandidates(speakers, discover).round()) {
    if (signal.aborted) break;
    onProgress(`Connecting to ${formatAddress(address)}`);
    const transcript = new Transcript();
    const client = new SpeakerClient({ address, transcript, clock, signal });
    try {
      return { speaker: { address, overview: await readOverview(client, options) }, transcript, problems };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (!signal.aborted) problems.push(describe(error, address));
      if (transcript.exchanges.length > 0) lastReached = transcript;
    } finally {
      client.close();
    }
  }
  if (problems.length === 0 && !signal.aborted) problems.push(NONE_DISCOVERED);
  return { speaker: null, transcript: lastReached, problems };
}

async function readOverview(client: SpeakerClient, options: ConnectOptions): Promise<Overview> {
  // The server cannot do without events. Registering concerns only this socket, and ends with it.
  await client.askOnce({ command: registerForEvents() });
  client.close();
  const players = await readPlayers(client, options);
  const { localAddress } = client;
  const username = (await client.ask({ command: checkAccount() }).catch(ignoreRefusal))?.username;
  const groups = await client.ask({ command: getGroups() }).catch(ignoreRefusal);
  return { players, username, localAddress, groups: groups?.slice(0, MAX_PLAYERS) ?? [] };
}

async function readPlayers(client: SpeakerClient, options: ConnectOptions): Promise<PlayerInfo[]> {
  for (let attempt = 0; ; attempt++) {
    const players = await client.ask({ command: getPlayers() });
    if (players.length > 0) return players.slice(0, MAX_PLAYERS);
    const pauseMs = WAKE_UP_PAUSES_MS[attempt];
    if (pauseMs === undefined) throw new Failure("NOT_FOUND", "It lists no players. Restart it, and try again.");
    if (attempt === 0) options.onProgress("Waiting for the speaker to find its players");
    await sleep(options.clock, pauseMs, options.signal);
  }
}

/** Like the server, `doctor` can use a speaker that refuses one list. */
function ignoreRefusal(error: unknown): undefined {
  if (!isRefusal(error)) throw error;
  return undefined;
}

function describe({ message }: Failure, address: Address): string {
  const place = `The speaker at ${formatAddress(address)}`;
  // Keep only the first sentence of the error. The rest is about writes, and `doctor` sends none.
  return message.startsWith(place) ? message.replace(/\. .*/, ".") : `${place} cannot be used. ${message}`;
}
