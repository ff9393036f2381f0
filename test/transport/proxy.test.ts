import { describe, expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { WATCH_VOLUME } from "../support/documents.ts";
import { startHouse } from "../support/house.ts";
import { PROXY_PATH, startProxy } from "../support/proxy.ts";
import { rawRequest } from "../support/raw.ts";

const COVER = '{ player(id: "Kitchen") { nowPlaying { imageUrl(proxied: true) } } }';

describe("under the path of --public-url", () => {
  it.each([true, false])("everything works through a proxy (that strips the path: %s)", async (stripsPath) => {
    const proxy = await startProxy({ stripsPath });
    const base = `${proxy.origin}${PROXY_PATH}/`;
    proxy.target = (await startHouse({ server: { publicUrl: base } })).origin;

    const { run, subscribe, stream } = clientFor(`${base}graphql`);
    for (const open of [subscribe, stream])
      expect((await open(WATCH_VOLUME, { id: "Office" }).next()).data.player?.volume).toBe(25);
    const cover = await fetch(proxy.origin + (await run(COVER)).player.nowPlaying.imageUrl);
    expect(cover.headers.get("content-type")).toBe("image/png");

    const files = [...(await (await fetch(base)).text()).matchAll(/(?:src|href)="([^"]+)"/g)];
    expect(files.length).toBeGreaterThan(2);
    for (const [, file = ""] of files) expect((await fetch(new URL(file, base))).status, file).toBe(200);
    expect(proxy.refused).toEqual([]);
  });

  it("lets in the pages of that origin, and still works without the proxy", async () => {
    const { origin, run } = await startHouse({ server: { publicUrl: "https://home.example/heos" } });
    expect((await rawRequest(`${origin}/healthz`, { origin: "https://home.example" })).status).toBe(200);
    expect((await rawRequest(`${origin}/healthz`, { origin: "https://other.example" })).status).toBe(403);
    expect((await fetch(origin + (await run(COVER)).player.nowPlaying.imageUrl)).status).toBe(200);
    expect(await rawRequest(`${origin}/heos`)).toMatchObject({ status: 302, headers: { location: "/heos/" } });
  });
});
