import type { Cancel, Clock } from "../../clock.ts";
import { Failure, hasCode, messageOf, Unconfirmed } from "../../errors/failure.ts";
import { badInput, checkName, checkText } from "../../errors/validation.ts";
import type { Log } from "../../platform/log.ts";
import { Cell, Counter } from "../../reactive/cell.ts";
import { type Caller, SERVER } from "../caller.ts";
import type { HeosClient } from "../client/heos-client.ts";
import type { Command } from "../protocol/command.ts";
import { checkAccount, signIn, signOut, UNKNOWN_USER } from "../protocol/commands/system.ts";
import { Refresher } from "./refresher.ts";

export interface Credentials {
  readonly username: string;
  readonly password: string;
}

const SIGN_IN_PAUSE_MS = 30_000;

export function checkCredentials({ username, password }: Credentials): Credentials {
  if (checkText("The password", password) === "") throw badInput("The password must not be empty.");
  return { username: checkName("The user name", username), password };
}

/** Who is signed in to HEOS. With credentials, it signs in again whenever the speakers lose the account. */
export class Account {
  readonly username = new Cell<string | null>(null);
  /** Counts sign-ins and sign-outs. Signing in as the same user also brings in newly linked services. */
  readonly changes = new Counter();
  readonly refresher: Refresher;
  #isAutomatic: boolean;
  #hasSignedIn = false;
  #signingIn: Promise<boolean> | null = null;
  #cancelPause: Cancel | null = null;

  constructor(
    private readonly client: HeosClient,
    private readonly clock: Clock,
    private readonly log: Log,
    private readonly credentials: Credentials | undefined,
  ) {
    this.#isAutomatic = credentials !== undefined;
    this.refresher = new Refresher(clock, async (caller) => {
      const changes = this.changes.value;
      const told = await client.send(checkAccount(), caller);
      if (!told) return;
      const username = this.#withLastGood(told.username);
      // Drop the answer if a sign-in or sign-out came during the read, since the answer may be older than that.
      if (changes === this.changes.value && username !== this.username.value) this.report(username);
    });
  }

  report(username: string | null): void {
    this.username.set(this.#withLastGood(username));
    this.changes.increment();
  }

  async signIn(credentials: Credentials, caller: Caller): Promise<void> {
    const { username, password } = checkCredentials(credentials);
    const signedIn = await this.client.send(signIn(username, password), caller);
    this.report(signedIn);
    if (signedIn === null)
      throw new Failure("HEOS_ERROR", "The speaker accepted the sign-in, but is still signed out.");
    this.#isAutomatic = username === this.credentials?.username && password === this.credentials.password;
  }

  async signOut(caller: Caller): Promise<void> {
    const isSignedOut = await this.client.send(signOut(), caller);
    this.#isAutomatic = false;
    if (isSignedOut) return this.report(null);
    await this.refresher.refresh();
    if (this.username.value !== null)
      throw new Unconfirmed("The speaker accepted the sign-out, but is still signed in.");
  }

  async ensureSignedIn(): Promise<void> {
    // Always sign in once at the start, since speakers learn of newly linked services only at a sign-in. After that,
    // sign in only if nobody is signed in: another user is somebody's own choice.
    if (this.username.value === null || !this.#hasSignedIn) await this.#signInAutomatically();
  }

  /** Signs in again where there are credentials, unless somebody has chosen another user. */
  async renew(): Promise<void> {
    const username = this.username.value?.toLowerCase();
    if (username === undefined || username === this.credentials?.username.toLowerCase())
      await this.#signInAutomatically();
  }

  /** Sends a command that may need the account. If the account is gone, it signs in again, and retries a read. */
  async send<Result>(command: Command<Result>, caller: Caller, guard?: () => void): Promise<Result> {
    const changes = this.changes.value;
    try {
      return await this.client.send(command, caller, guard);
    } catch (error) {
      if (!hasCode(error, "SIGNED_OUT")) throw error;
      const signedInMeanwhile = changes !== this.changes.value && this.username.value !== null;
      if (!signedInMeanwhile && !(await this.#signInAutomatically())) {
        this.refresher.markStale();
        throw error;
      }
      if (command.isRead) return this.#readAgain(command, caller);
      throw new Failure("SIGNED_OUT", `${error.message} The server has signed in now: try again.`, error.details);
    }
  }

  #withLastGood(username: string | null): string | null {
    return username === UNKNOWN_USER ? (this.username.value ?? username) : username;
  }

  async #readAgain<Result>(command: Command<Result>, caller: Caller): Promise<Result> {
    try {
      return await this.client.send(command, caller);
    } catch (error) {
      // Signing in did not help, and must not be done over and over.
      if (hasCode(error, "SIGNED_OUT")) this.#pause();
      throw error;
    }
  }

  /** Concurrent callers share one sign-in. */
  async #signInAutomatically(): Promise<boolean> {
    if (!this.credentials || !this.#isAutomatic || this.#cancelPause) return false;
    this.#signingIn ??= this.#attempt(this.credentials).finally(() => {
      this.#signingIn = null;
    });
    return this.#signingIn;
  }

  async #attempt(credentials: Credentials): Promise<boolean> {
    try {
      await this.signIn(credentials, SERVER);
      this.#hasSignedIn = true;
      this.log.info("Signed in to HEOS");
      return true;
    } catch (error) {
      if (hasCode(error, "INVALID_CREDENTIALS")) {
        // More attempts could get the account locked.
        this.#isAutomatic = false;
        this.log.error("HEOS refused HEOS_USERNAME and HEOS_PASSWORD. Correct them and restart the server.");
      } else if (!hasCode(error, "UNAVAILABLE")) {
        this.log.warn(`Could not sign in to HEOS. ${messageOf(error)} Trying again in ${SIGN_IN_PAUSE_MS / 1000} s.`);
        this.#pause();
      }
      return false;
    }
  }

  #pause(): void {
    this.#cancelPause ??= this.clock.after(SIGN_IN_PAUSE_MS, () => {
      this.#cancelPause = null;
      void this.ensureSignedIn();
    });
  }
}
