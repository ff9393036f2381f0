import { describe, expect, it } from "vitest";
import { startHouse, type TestHouse } from "../support/house.ts";

const PLAY_URL = 'mutation ($url: String!) { playUrl(player: "Patio", url: $url) { playState } }';

function expectUnharmed({ simulator }: TestHouse) {
  expect(simulator.traffic.all(({ line }) => Buffer.byteLength(line) > 509)).toEqual([]);
  expect(simulator.speaker("Living Room").crashes).toBe(0);
}

describe("a URL", () => {
  it.each([256, 300, 600, 8000])("of %i characters reaches the speaker as a short link to it", async (length) => {
    const house = await startHouse();
    const url = "http://127.0.0.1:9/clip.mp3?a=%20&signature=".padEnd(length, "x");
    expect((await house.clock.until(house.run(PLAY_URL, { url }))).playUrl.playState).toBe("PLAYING");
    const sent = house.simulator.traffic.all("browse/play_stream")[0]?.args.url ?? "";
    expect(sent.startsWith(house.origin) && sent.length <= 255).toBe(true);
    expect((await fetch(sent, { redirect: "manual" })).headers.get("location")).toBe(url);
    expect(house.logs.join()).not.toContain("signature");
    expectUnharmed(house);
  });

  it("of 255 characters is sent as it is", async () => {
    const house = await startHouse();
    const url = "http://127.0.0.1:9/clip.mp3?a=%20&b=".padEnd(255, "x");
    await house.clock.until(house.run(PLAY_URL, { url }));
    expect(house.simulator.traffic.all("browse/play_stream")[0]?.args.url).toBe(url);
  });

  it("is measured in bytes", async () => {
    const house = await startHouse();
    await house.clock.until(house.run(PLAY_URL, { url: `http://127.0.0.1:9/${"曲".repeat(200)}` }));
    expect(house.simulator.traffic.all("browse/play_stream")[0]?.args.url).toContain(house.origin);
    expectUnharmed(house);
  });
});

describe("text that would make a line too long for a speaker", () => {
  const wide = "🎵".repeat(128);

  it.each([
    ["a playlist's name", `mutation { saveQueue(player: "Bedroom", name: "${wide}") { id } }`],
    ["a search", `{ source(id: "TuneIn") { search(by: "Station", text: "${wide}") { items { totalCount } } } }`],
    ["a password", `mutation { signIn(username: "someone", password: "${"&".repeat(200)}") { status } }`],
  ])("is refused in %s", async (_, operation) => {
    const house = await startHouse();
    expect((await house.failure(operation)).code).toBe("BAD_INPUT");
    expectUnharmed(house);
  });
});
