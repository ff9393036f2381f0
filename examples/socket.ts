import { createClient } from "graphql-ws";

/** It reconnects after a break, and starts every subscription again. */
export function createSocket(url: string, headers: Record<string, string>) {
  return createClient({
    url: url.replace(/^http/, "ws"),
    connectionParams: headers,
    retryAttempts: Number.POSITIVE_INFINITY,
    retryWait: (retries) => new Promise((resolve) => setTimeout(resolve, Math.min(100 * 2 ** retries, 5000))),
    // 4403 is a wrong token, and trying it again would get this address locked out.
    shouldRetry: (event) => (event as CloseEvent).code !== 4403,
  });
}
