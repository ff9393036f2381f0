import { isNameless, type PlayerInfo } from "../protocol/commands/player.ts";

const LOOPBACK = /^(127\.|::1$|::ffff:127\.)/;

/** Drops a loopback address unless we reach the speaker over loopback. `localAddress` is our end of the socket. */
export function withPlausibleAddress(info: PlayerInfo, localAddress: string | undefined): PlayerInfo {
  return LOOPBACK.test(info.ip ?? "") && !LOOPBACK.test(localAddress ?? "") ? { ...info, ip: null } : info;
}

/** Fills in the fields that a player's entry lacks from its previous entry. */
export function withLastGood(info: PlayerInfo, last: PlayerInfo): PlayerInfo {
  // Speakers give this address when they do not know the real one.
  const ip = info.ip === "127.0.0.1" ? null : info.ip;
  return {
    pid: info.pid,
    name: isNameless(info) && !isNameless(last) ? last.name : info.name,
    model: info.model ?? last.model,
    firmware: info.firmware ?? last.firmware,
    serial: info.serial ?? last.serial,
    ip: ip ?? last.ip ?? info.ip,
    upnpPort: info.upnpPort,
    network: info.network === "UNKNOWN" ? last.network : info.network,
    lineOut: info.lineOut ?? last.lineOut,
    lineOutControl: info.lineOutControl ?? (info.lineOut === "VARIABLE" ? null : last.lineOutControl),
  };
}
