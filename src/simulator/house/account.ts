import { ErrorId, refuse, SystemErrorId } from "../wire/refusal.ts";
import { escapeText } from "../wire/text.ts";
import type { HouseContext } from "./house-context.ts";

/** The one HEOS account that the house knows. Setting a field sends no event. */
export class Account {
  username = "demo@example.com";
  password = "demo";
  signedIn = true;
  onNextSignIn: (() => void) | undefined;
  readonly #context: HouseContext;

  constructor(context: HouseContext) {
    this.#context = context;
  }

  message(signedIn: boolean = this.signedIn): string {
    return signedIn ? `signed_in&un=${escapeText(this.username)}` : "signed_out";
  }

  checkCredentials(username: string, password: string): void {
    if (this.#context.quirks.cloudUnreachable) refuse(ErrorId.cloudUnreachable);
    if (username !== this.username) refuse(ErrorId.unknownUser);
    if (password !== this.password) refuse(ErrorId.badCredentials);
  }

  checkSignedIn(): void {
    if (this.signedIn) return;
    if (this.#context.quirks.signedOutAsSystemError) refuse(ErrorId.system, SystemErrorId.signedOut);
    refuse(ErrorId.signedOut);
  }

  change(signedIn: boolean): void {
    this.signedIn = signedIn;
    if (signedIn) {
      this.onNextSignIn?.();
      this.onNextSignIn = undefined;
    }
    this.#context.emit("user_changed", this.message());
    if (!this.#context.quirks.omitsSourcesChanged) this.#context.emit("sources_changed");
  }
}
