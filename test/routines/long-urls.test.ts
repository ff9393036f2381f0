import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import type { HeosClient } from "../../src/heos/client/heos-client.ts";
import type { Player } from "../../src/heos/state/player.ts";
import { ServerOrigin } from "../../src/routines/urls/server-origin.ts";
import { ShortLinks } from "../../src/routines/urls/short-links.ts";
import { startHouse, type TestHouse } from "../support/house.ts";
import { ANNOUNCE } from "./support.ts";

const PLAY_URL = 'mutation ($url: String!) { playUrl(player: "Patio", url: $url) { playState } }';
const SIGNATURE = "s3cr3t%2Bsig";
const signed = (length: number, origin = "http://127.0.0.1:9") =>
  `${origin}/a.mp3?sig=${SIGNATURE}&p=`.padEnd(length, "x");
const sentUrls = ({ simulator }: TestHouse) =>
  simulator.traffic.all(({ args }) => "url" in args).map(({ args }) => args.url ?? "");
const locationOf = async (link = "") => (await fetch(link, { redirect: "manual" })).headers.get("location");

async function startMediaServer() {
  const server = createServer((_, response) => response.end("sound")).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe("a long URL", () => {
  it.each([
    ["playUrl", PLAY_URL],
    ["announce", ANNOUNCE],
  ])("reaches the speaker whole by %s, without a token, and is never logged", async (_, operation) => {
    const house = await startHouse({ quirks: { fetchesUrls: true }, server: { token: "for-admin" } });
    const url = signed(2000, await startMediaServer());
    await house.clock.until(house.run(operation, { url, players: ["Patio"] }));
    const [link = ""] = sentUrls(house);
    expect(link.replace(house.origin, "")).toMatch(/^\/link\/[\w-]{22}$/);
    expect(house.simulator.fetchedUrls).toEqual([link, url]);
    expect([await locationOf(link), await locationOf(link)]).toEqual([url, url]);
    for (const secret of ["s3cr3t", link.slice(-22)]) expect(house.logs.join()).not.toContain(secret);
  });

  it("begins at 256 characters, and gets a new link each time", async () => {
    const house = await startHouse();
    for (const length of [255, 256, 256]) await house.clock.until(house.run(PLAY_URL, { url: signed(length) }));
    const [short, first, second] = sentUrls(house);
    expect(short).toBe(signed(255));
    expect(first).not.toBe(second);
    expect(await locationOf(first)).toBe(signed(256));
    expect((await fetch(`${house.origin}/link/${"A".repeat(22)}`)).status).toBe(404);
  });

  it("has what is not ASCII escaped, and nothing else", async () => {
    const house = await startHouse();
    await house.clock.until(house.run(PLAY_URL, { url: `${signed(300)}é 🔔` }));
    expect(await locationOf(sentUrls(house)[0])).toBe(`${signed(300)}%C3%A9%20%F0%9F%94%94`);
  });

  it("goes by the public URL, if there is one", async () => {
    const house = await startHouse({ server: { publicUrl: "http://127.0.0.9:8080/heos/" } });
    await house.clock.until(house.run(PLAY_URL, { url: signed(300) }));
    expect(sentUrls(house)).toEqual([expect.stringMatching(/^http:\/\/127\.0\.0\.9:8080\/heos\/link\//)]);
  });
});

// Simulated speakers are always on loopback, so these use stand-ins for a network. Nothing is dialled.
describe("a long URL for a speaker on another machine", () => {
  const link = { isConnected: true, session: { localAddress: "this-machine" } } as HeosClient;
  const player = { present: { value: true }, info: { value: { ip: "that-speaker" } } } as Player;
  const linkFrom = (address: string) =>
    new ShortLinks(new ServerOrigin(link, () => ({ address, port: 4000, publicUrl: undefined }))).fit(
      signed(300),
      player,
    );

  it("is refused by a server on loopback, with the flags that help", () => {
    expect(() => linkFrom("127.0.0.1")).toThrow(/cannot reach this server.*--bind.*--public-url/);
  });

  it("uses the address that faces the speaker, on a server that listens on all", () => {
    expect(linkFrom("0.0.0.0")).toMatch(/^http:\/\/this-machine:4000\/link\//);
  });
});
