import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { describe, expect, it, onTestFinished } from "vitest";
import { encodeId } from "../../src/ids/encoding.ts";
import { startHouse, type TestHouse } from "../support/house.ts";

const PNG = Buffer.from("89504e470d0a1a0a0000000d", "hex");

async function imageServer(respond: RequestListener) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url ?? "");
    respond(request, response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { requests, origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Has the speaker report `url` as an image, and gives the proxied path. */
async function report({ simulator, run, clock }: TestHouse, url: string) {
  simulator.override("player/get_now_playing_media", (exchange) =>
    exchange.reply({ payload: { type: "song", song: "A", image_url: url } }),
  );
  simulator.emit("player_now_playing_changed", `pid=${simulator.player("Patio").pid}`);
  await clock.advance(2000);
  return (await run('{ player(id: "Patio") { nowPlaying { imageUrl(proxied: true) } } }')).player.nowPlaying.imageUrl;
}

describe("a proxied image", () => {
  it("is the speaker's image, served without a token in a way that cannot run script", async () => {
    const { run, origin } = await startHouse({ server: { token: "secret" } });
    const { original, proxied } = (
      await run('{ player(id: "Kitchen") { nowPlaying { original: imageUrl proxied: imageUrl(proxied: true) } } }')
    ).player.nowPlaying;
    expect(proxied).toMatch(/^\/artwork\//);
    const response = await fetch(origin + proxied);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "image/png",
      "x-content-type-options": "nosniff",
      "content-security-policy": "default-src 'none'; sandbox",
    });
    expect(
      Buffer.from(await response.arrayBuffer()).equals(Buffer.from(await (await fetch(original)).arrayBuffer())),
    ).toBe(true);
  });

  it("is fetched once for many, by its address as reported, and through a redirect on its own server", async () => {
    const house = await startHouse();
    const upstream = await imageServer(({ url }, response) =>
      url === "/real" ? response.end(PNG) : response.writeHead(302, { location: "/real" }).end(),
    );
    const path = await report(house, `${upstream.origin}/A%20B.jpg?t=1&u=2`);
    const responses = await Promise.all(Array.from({ length: 10 }, () => fetch(house.origin + path)));
    expect([...responses, await fetch(house.origin + path)].every(({ ok }) => ok)).toBe(true);
    expect(upstream.requests).toEqual(["/A%20B.jpg?t=1&u=2", "/real"]);
  });

  it.each<[string, RequestListener, RegExp]>([
    [
      "a page",
      (_, response) => response.setHeader("content-type", "image/png").end("<script>alert(1)</script>"),
      /not a JPEG/,
    ],
    [
      "an SVG",
      (_, response) => response.setHeader("content-type", "image/svg+xml").end("<svg onload='alert(1)'/>"),
      /not a JPEG/,
    ],
    [
      "over 5 MB",
      (_, response) => response.end(Buffer.concat([PNG, Buffer.alloc(5 * 1024 * 1024)])),
      /larger than 5 MB/,
    ],
    ["missing", (_, response) => response.writeHead(404).end(PNG), /answered 404/],
    ["a loop", (_, response) => response.writeHead(302, { location: "/again" }).end(), /more than 3 times/],
    ["without end", (_, response) => response.write(PNG), /more than 10 s/],
  ])("is refused if it is %s", async (_, respond, reason) => {
    const house = await startHouse();
    const path = await report(house, `${(await imageServer(respond)).origin}/a`);
    const response = await house.clock.until(fetch(house.origin + path));
    expect([response.status, await response.text()]).toEqual([502, expect.stringMatching(reason)]);
  });

  it("follows no redirect to another local server", async () => {
    const house = await startHouse();
    const inner = await imageServer((_, response) => response.end(PNG));
    const outer = await imageServer((_, response) => response.writeHead(302, { location: inner.origin }).end());
    const response = await fetch(house.origin + (await report(house, outer.origin)));
    expect([await response.text(), inner.requests]).toEqual([
      expect.stringContaining("redirects to a local address"),
      [],
    ]);
  });

  it("is null for an address that is not on the web", async () => {
    expect(await report(await startHouse(), "file:///etc/hostname")).toBeNull();
  });
});

describe("covers on a server that hangs", () => {
  /** Asks for 24 covers, and returns once the server under test is waiting for as many as it asks for at once. */
  async function askForMany(house: TestHouse, signal: AbortSignal) {
    let open = 0;
    const upstream = await imageServer(({ url, socket }, response) => {
      if (url === "/healthy") return void response.end(PNG);
      open++;
      socket.on("close", () => open--);
    });
    const albums = Array.from({ length: 25 }, (_, index) => ({
      ...{ container: "yes", type: "album", cid: `c${index}`, name: `Album ${index}` },
      image_url: `${upstream.origin}/${index === 0 ? "healthy" : index}`,
    }));
    house.simulator.override("browse/browse", (exchange) => exchange.reply({ payload: albums }));
    const { playlists } = await house.run("{ playlists(first: 25) { nodes { imageUrl(proxied: true) } } }");
    const [healthy, ...hanging] = playlists.nodes.map(({ imageUrl }: { imageUrl: string }) => house.origin + imageUrl);
    for (const url of hanging) fetch(url, { signal }).catch(() => {});
    await expect.poll(() => open).toBe(6);
    return { healthy, open: () => open };
  }

  // Test time stands still here, so no deadline can be what frees a download.
  it("are dropped when their page is closed, so the same server's other covers come at once", async () => {
    const page = new AbortController();
    const { healthy, open } = await askForMany(await startHouse(), page.signal);
    page.abort();
    expect((await fetch(healthy)).status).toBe(200);
    await expect.poll(open).toBe(0);
  });

  it("hold up no other server's, even while their page is open", async () => {
    const house = await startHouse();
    await askForMany(house, new AbortController().signal);
    const { player } = await house.run('{ player(id: "Kitchen") { nowPlaying { imageUrl(proxied: true) } } }');
    expect((await fetch(house.origin + player.nowPlaying.imageUrl)).status).toBe(200);
  });
});

describe("an address that a client made up", () => {
  it("is not fetched under another image's signature, nor through a forged id", async () => {
    const house = await startHouse();
    const target = await imageServer((_, response) => response.end(PNG));
    const [, , signature] = (await report(house, "http://127.0.0.1:1/a")).split("/");
    const encoded = Buffer.from(target.origin).toString("base64url");
    for (const path of [`${signature}/${encoded}`, `/${encoded}`, encoded, `é/${encoded}`]) {
      expect((await fetch(`${house.origin}/artwork/${path}`)).status).toBe(403);
    }
    const id = encodeId("Container", 6, ...Array<string>(8).fill(target.origin));
    const { container } = await house.run("query ($id: ID!) { container(id: $id) { imageUrl(proxied: true) } }", {
      id,
    });
    expect([container.imageUrl, target.requests]).toEqual([null, []]);
  });
});
