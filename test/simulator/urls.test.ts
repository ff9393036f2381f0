import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { listen } from "../../src/simulator/network/listen.ts";
import { startHouse } from "./controller.ts";

const CLIP = "http://127.0.0.1/chime.mp3?a=1&b=%20";

async function serveRedirect(location: string) {
  const server = createServer((request, response) => {
    response.writeHead(request.url === "/short" ? 302 : 200, { location }).end();
  });
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${await listen(server, "127.0.0.1", 0)}`;
}

test("a URL joins the queue, starts through stop and unknown, and is followed by the other entries", async () => {
  const { controller, clock, simulator, bedroom } = await startHouse();
  expect(await controller.message(`browse/play_stream?pid=${bedroom}&url=${CLIP}`)).toBe(`pid=${bedroom}&url=${CLIP}`);
  expect((await controller.events()).flatMap((event) => event.match(/(?<=state=)\w+/) ?? [])).toEqual([
    "stop",
    "unknown",
    "play",
  ]);
  const { payload } = await controller.ask(`player/get_now_playing_media?pid=${bedroom}`);
  expect(payload).toMatchObject({ type: "song", song: "Url Stream", sid: 1024, mid: "1", qid: 7 });
  await clock.advance(3_000);
  expect(simulator.player("Bedroom")).toMatchObject({ state: "play", nowPlaying: { name: "Perigee" } });
  expect(simulator.player("Bedroom").queue.at(-1)?.url).toBe(CLIP);
  expect(simulator.fetchedUrls).toEqual([]);
});

test("an old clip rings again after a new one, and then the room falls silent", async () => {
  const { controller, clock, simulator, patio } = await startHouse({ quirks: { clipMs: 500 } });
  await controller.ask(`browse/play_stream?pid=${patio}&url=${CLIP}`);
  await clock.advance(500);
  expect(simulator.player("Patio").state).toBe("stop");
  await controller.ask(`browse/play_stream?pid=${patio}&url=${CLIP}2`);
  await clock.advance(500);
  expect(simulator.player("Patio")).toMatchObject({ state: "play", nowPlaying: { url: CLIP } });
  await clock.advance(1_000);
  expect(simulator.player("Patio").state).toBe("stop");
});

test("a clip can start late and never end", async () => {
  const { controller, clock, simulator, patio } = await startHouse({
    quirks: { clipMs: Infinity, startDelayMs: 2_000 },
  });
  await controller.ask(`browse/play_stream?pid=${patio}&url=${CLIP}`);
  expect(simulator.player("Patio").state).toBe("unknown");
  await clock.advance(62_000);
  expect(simulator.player("Patio")).toMatchObject({ state: "play", positionMs: 60_000 });
});

test("a clip can fail after its command succeeded", async () => {
  const { controller, simulator, patio } = await startHouse({ quirks: { clipError: "Unsupported format" } });
  expect((await controller.ask(`browse/play_stream?pid=${patio}&url=${CLIP}`)).result).toBe("success");
  expect(await controller.events()).toContain(`player_playback_error pid=${patio}&error=Unsupported format`);
  expect(simulator.player("Patio").state).toBe("stop");
});

test("a URL is cut at 255 characters, and a line over 512 bytes crashes the CLI", async () => {
  const { controller, simulator, speaker, patio } = await startHouse();
  await controller.ask(`browse/play_stream?pid=${patio}&url=${CLIP.padEnd(300, "x")}`);
  expect(simulator.player("Patio").queue[0]?.url).toBe(CLIP.padEnd(255, "x"));
  controller.write(`browse/play_stream?pid=${patio}&url=${CLIP.padEnd(500, "x")}`);
  await controller.closed;
  expect(speaker.crashes).toBe(1);
});

test("fetches a loopback URL when asked to, following redirects", async () => {
  const { controller, simulator, patio } = await startHouse({ quirks: { fetchesUrls: true } });
  const origin = await serveRedirect("/long");
  controller.write(`browse/play_stream?pid=${patio}&url=${origin}/short`);
  await controller.next(({ message }) => message === `pid=${patio}&state=play`);
  expect(simulator.fetchedUrls).toEqual([`${origin}/short`, `${origin}/long`]);
});

test("follows no redirect to a host that is not a 127.x.x.x literal", async () => {
  const { controller, simulator, patio } = await startHouse({ quirks: { fetchesUrls: true } });
  const named = (await serveRedirect("/long")).replace("127.0.0.1", "localhost");
  const origin = await serveRedirect(`${named}/long`);
  controller.write(`browse/play_stream?pid=${patio}&url=${origin}/short`);
  await controller.next(({ command }) => command === "event/player_playback_error");
  expect(simulator.fetchedUrls).toEqual([`${origin}/short`]);
});
