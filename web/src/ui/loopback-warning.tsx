import type { ReactNode } from "react";

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Goes with an address that is made from the page's own, and is meant for another device. */
export function LoopbackWarning(): ReactNode {
  if (!LOOPBACK.test(location.hostname)) return null;
  return (
    <p className="hint warning">
      Only this computer can reach {location.hostname}. Other devices need the server’s address on your network.
    </p>
  );
}
