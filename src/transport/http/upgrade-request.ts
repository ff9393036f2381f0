import { IncomingMessage } from "node:http";

/**
 * A request that counts as an upgrade only if it asks for a WebSocket. Java's client and `curl --http2` offer
 * `Upgrade: h2c`, which a server may ignore. Node would hand those to the `upgrade` listener too, with their bodies
 * unread. It decides by this property; its `shouldUpgradeCallback` option does the same, but Node 20 lacks that.
 */
export class WebSocketOnlyRequest extends IncomingMessage {
  /** Declared and not initialised, since the base class sets `upgrade` before any field of this one exists. */
  declare private offersUpgrade: boolean | null;

  get upgrade(): boolean {
    if (!this.offersUpgrade) return false;
    return this.method === "CONNECT" || this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(value: boolean | null) {
    this.offersUpgrade = value;
  }
}
