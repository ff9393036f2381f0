import { sleep } from "../clock.ts";
import { Failure } from "../errors/failure.ts";
import { HEART_BEAT_MS } from "../heos/client/retry-and-lane-policy.ts";
import { heartBeat, registerForEvents } from "../heos/protocol/commands/system.ts";
import { isRefusal } from "../heos/protocol/errors.ts";
import { type ClientOptions, SpeakerClient } from "./speaker-client.ts";

export interface Listening {
  readonly ms: number;
  /** Why it ended early, unless the user stopped it. */
  readonly problem: string | null;
}

/** Writes events into the transcript for `durationMs`, on a socket that is kept alive as the server keeps its own. */
export async function listenForEvents(options: ClientOptions, durationMs: number): Promise<Listening> {
  const { clock, signal } = options;
  const client = new SpeakerClient(options);
  const ended = new AbortController();
  const stop = (): void => ended.abort();
  let problem: string | null = null;
  signal.addEventListener("abort", stop);
  client.keepEvents((reason) => {
    problem ??= `Listening ended early: the speaker ${reason}.`;
    stop();
  });
  const startedAt = clock.monotonic();
  const elapsedMs = (): number => clock.monotonic() - startedAt;
  try {
    await client.askOnce({ command: registerForEvents() });
    for (;;) {
      const remainingMs = durationMs - elapsedMs();
      await sleep(clock, Math.max(0, Math.min(HEART_BEAT_MS, remainingMs)), ended.signal);
      if (ended.signal.aborted || remainingMs <= HEART_BEAT_MS) break;
      await client.askOnce({ command: heartBeat() }).catch((error: unknown) => {
        // A refusal also shows that the speaker is alive.
        if (!isRefusal(error)) throw error;
      });
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (!signal.aborted) problem ??= `Listening ended early. ${error.message}`;
  } finally {
    signal.removeEventListener("abort", stop);
    client.close();
  }
  return { ms: elapsedMs(), problem };
}
