import { once } from "node:events";
import { createServer, type IncomingMessage, request } from "node:http";
import type { AddressInfo, Socket } from "node:net";
import { onTestFinished } from "vitest";

export const PROXY_PATH = "/heos";

/** A reverse proxy that serves `target` under /heos/ and nothing else. Like nginx by default, it replaces the host. */
export async function startProxy({ stripsPath }: { stripsPath: boolean }) {
  const proxy = { origin: "", target: "", refused: [] as string[] };
  const forward = ({ url = "", method, headers }: IncomingMessage) => {
    const path = stripsPath ? url.slice(PROXY_PATH.length) : url;
    const forwarded = { ...headers, host: new URL(proxy.target).host };
    return request(proxy.target + path, { method, headers: forwarded, agent: false }).on("error", () => {});
  };
  const sockets = new Set<Socket>();
  const server = createServer((incoming, outgoing) => {
    if (!incoming.url?.startsWith(`${PROXY_PATH}/`)) {
      proxy.refused.push(incoming.url ?? "");
      return void outgoing.writeHead(404).end();
    }
    incoming
      .pipe(forward(incoming))
      .on("response", (answer) => answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, answer.headers)));
  })
    .on("connection", (socket) => sockets.add(socket))
    .on("upgrade", (incoming, client) => {
      forward(incoming)
        .on("upgrade", ({ headers }, upstream) => {
          const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
          client.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
          for (const each of [client, upstream]) each.on("error", () => {});
          client.pipe(upstream).pipe(client);
        })
        .end();
    });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  proxy.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return proxy;
}
