import { waitAtMost } from "../../async/wait.ts";
import type { Cancel } from "../../clock.ts";
import type { Session } from "../client/session.ts";
import type { LibraryBrowser } from "../library/library-browser.ts";
import type { Sources } from "../library/sources.ts";
import { isRefusal } from "../protocol/errors.ts";
import { SourceId } from "../protocol/sources.ts";
import type { House } from "../state/house.ts";
import type { HouseEvent } from "../state/house-events.ts";
import type { Refresher } from "../state/refresher.ts";
import { RefusalFollowUp } from "./refusal-follow-up.ts";

const AUDIT_EVERY_MS = 5 * 60 * 1000;
/** If no reply has come for this long, only silent players remain, and loading finishes without them. */
const STRAGGLER_MS = 1000;

/** Keeps the state in step with the speakers. It reads everything on connecting, and again every five minutes. */
export class StateSync {
  #cancelAudit: Cancel = () => {};

  constructor(
    private readonly house: House,
    private readonly browser: LibraryBrowser,
    private readonly sources: Sources,
  ) {
    house.onEvent((event) => this.#clearLibraryOn(event));
    // Signing out changes the sources without an event.
    house.account.changes.watch(() => {
      // The first read of the account is not a change, and the sources are about to be read anyway.
      if (house.playerRegistry.published.value) this.#rereadLibrary();
    });
    // A player that comes or goes adds or removes its inputs and its USB drive.
    house.playerRegistry.changes.watch(() => browser.clearAll());
    const refusals = new RefusalFollowUp(house, () => {
      browser.clearAll();
      sources.refresher.refreshWhenQuiet();
    });
    house.client.onRefusal = (command, refusal) => refusals.follow(command, refusal);
    house.client.state.watch(() => {
      if (house.client.isConnected) void house.account.ensureSignedIn();
    });
  }

  async load(session: Session): Promise<void> {
    const { playerRegistry, groups, account } = this.house;
    this.#cancelAudit();
    await Promise.all([
      playerRegistry.refresher.refresh(),
      readUnlessRefused(account.refresher),
      readUnlessRefused(groups.refresher),
    ]);
    playerRegistry.followsChanges = true;
    // Anything may have changed while we were disconnected. The cache is cleared only now that the speaker has
    // answered, so that clients get the last known lists during an outage.
    this.browser.clearAll();
    for (const { queue } of playerRegistry.known.value) queue.invalidate();

    await this.#untilOnlyStragglers([
      this.sources.refresher.refreshInBackground(),
      ...playerRegistry.present.map((player) => player.readAll()),
      ...groups.known.value.map(({ volumeState }) => volumeState.refresher.refreshInBackground()),
    ]);
    if (session.hasEnded) return;
    playerRegistry.publish();
    this.#scheduleAudit(session);
  }

  async #untilOnlyStragglers(reads: readonly Promise<void>[]): Promise<void> {
    const { clock, client } = this.house;
    const all = Promise.all(reads);
    for (let waitMs = STRAGGLER_MS; waitMs > 0; waitMs = client.lastReplyAt + STRAGGLER_MS - clock.monotonic()) {
      if (await waitAtMost(clock, waitMs, all)) return;
    }
  }

  #scheduleAudit(session: Session): void {
    this.#cancelAudit = this.house.clock.after(AUDIT_EVERY_MS, () => {
      if (session.hasEnded) return;
      this.#scheduleAudit(session);
      void this.#audit(session);
    });
  }

  /** Reads everything again, since events do get lost. It sends one read at a time, so as not to delay clients. */
  async #audit(session: Session): Promise<void> {
    const { playerRegistry, groups, account } = this.house;
    await session.register().catch(() => {});
    for (const { refresher } of [playerRegistry, groups, account, this.sources]) await refresher.refreshInBackground();
    for (const player of playerRegistry.present) await player.readAll();
    for (const { volumeState } of groups.known.value) await volumeState.refresher.refreshInBackground();
    for (const { queue } of playerRegistry.present) await queue.spotCheck.refreshInBackground();
    await account.ensureSignedIn();
  }

  #clearLibraryOn({ kind }: HouseEvent): void {
    if (kind === "SOURCES_CHANGED") this.#rereadLibrary();
    if (kind === "PLAYERS_CHANGED") this.browser.regionOf(SourceId.INPUTS).clear();
    if (kind === "NOW_PLAYING_CHANGED") this.browser.regionOf(SourceId.HISTORY).clear();
  }

  #rereadLibrary(): void {
    this.browser.clearAll();
    this.sources.refresher.markStale();
  }
}

/** A speaker that refuses one list is still usable, so only other failures are thrown. */
function readUnlessRefused(refresher: Refresher): Promise<void> {
  return refresher.refresh().catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
  });
}
