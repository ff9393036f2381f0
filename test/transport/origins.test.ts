import { hostname } from "node:os";
import { describe, expect, it } from "vitest";
import { startHouse } from "../support/house.ts";
import { JSON_BODY, rawRequest, rawSocket } from "../support/raw.ts";

const MUTATION = 'mutation { setVolume(player: "Patio", level: 99) { volume } }';
const QUERY = JSON.stringify({ query: "{ system { status } }" });
const server = { allowOrigins: ["https://App.example:443/"], allowHosts: ["Music.example"] };

describe("a foreign origin", () => {
  it.each([
    "https://evil.example",
    "null",
    "http://app.example",
    "http://127.0.0.1.evil.example",
    "http://localhost.evil.example",
    "",
  ])("such as %j is refused before anything runs", async (origin) => {
    const { url, commands } = await startHouse({ server });
    const form = { "content-type": "application/x-www-form-urlencoded" };
    const refusals = [
      await rawRequest(url, { origin, ...JSON_BODY }, JSON.stringify({ query: MUTATION })),
      await rawRequest(url, { origin, ...form }, `query=${encodeURIComponent(MUTATION)}`),
      await rawRequest(`${url}?query=subscription{system{status}}`, { origin, accept: "text/event-stream" }),
      await rawRequest(url, { origin, "access-control-request-method": "POST" }, undefined, "OPTIONS"),
    ];
    for (const { headers } of refusals) expect(headers["access-control-allow-origin"]).toBeUndefined();
    for (const refusal of [...refusals, await rawSocket(url, { origin }).refusal()]) {
      expect(refusal).toMatchObject({ status: 403, body: expect.stringContaining("--allow-origin") });
    }
    expect(commands()).toEqual([]);
  });
});

describe("an allowed origin", () => {
  it.each([
    "http://localhost:5173",
    "http://127.0.0.1:3000",
    "http://[::1]:3000",
    "https://app.example",
    "https://music.example",
  ])("such as %s can send requests and read the answers", async (origin) => {
    const { url } = await startHouse({ server });
    const headers = { origin, host: "music.example" };
    const preflight = await rawRequest(
      url,
      { ...headers, "access-control-request-headers": "authorization" },
      undefined,
      "OPTIONS",
    );
    expect(preflight.headers).toMatchObject({
      "access-control-allow-origin": origin,
      "access-control-allow-headers": "authorization",
    });
    // The second answer is a remembered one.
    for (const _ of [1, 2]) {
      const response = await rawRequest(url, { ...headers, ...JSON_BODY }, QUERY);
      expect([response.status, response.headers["access-control-allow-origin"]]).toEqual([200, origin]);
      expect(response.headers["access-control-allow-credentials"]).toBeUndefined();
    }
    const socket = rawSocket(url, headers);
    await socket.init();
    expect(await socket.message(() => true)).toEqual({ type: "connection_ack" });
  });
});

describe("the Host header", () => {
  it.each([
    "evil.example",
    "evil.example:4000",
    "127.0.0.1.evil.example",
    "localhost@evil.example",
    "music.example.evil.example",
  ])("%s is refused, even from its own origin", async (host) => {
    const { url } = await startHouse({ server });
    const headers = { host, origin: `http://${host}` };
    for (const refusal of [
      await rawRequest(url, { ...headers, ...JSON_BODY }, QUERY),
      await rawSocket(url, headers).refusal(),
    ]) {
      expect(refusal).toMatchObject({ status: 403, body: expect.stringContaining("--allow-host") });
    }
  });

  it("may be an address, localhost, this machine's name or an allowed one", async () => {
    const { url } = await startHouse({ server });
    for (const host of [
      "127.0.0.9:4000",
      "[::1]:4000",
      "LOCALHOST",
      hostname(),
      `${hostname().split(".")[0]}.local:80`,
      "music.example.",
    ]) {
      expect((await rawRequest(url, { host, ...JSON_BODY }, QUERY)).status, host).toBe(200);
    }
  });
});
