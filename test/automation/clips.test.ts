import { mkdir, rm, symlink, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MODEL_NAMES } from "../../src/simulator/device-models.ts";
import { codesOf, listenToMusic, namesOf, stateOf, writesOf } from "../routines/support.ts";
import { startHouse } from "../support/house.ts";
import { rawRequest } from "../support/raw.ts";
import { addClips, announce, download, mp3Of, playedUrls, secondsOfWav, timeClips, wavOf } from "./support.ts";

const CLIPS = "{ clips { name } }";
const FETCHING = { quirks: { fetchesUrls: true } };

describe("a built-in clip", () => {
  it.each(MODEL_NAMES)("plays for its true length on the model %s, and the music comes back", async (models) => {
    const house = await startHouse({ ...FETCHING, models });
    await house.clock.advance(3000);
    const before = stateOf(house, "Office");
    const lengths = timeClips(house.simulator, "Office", house.clock.now);
    expect((await announce(house, { clip: "chime", volume: 40 })).errors).toBeUndefined();
    expect([lengths, stateOf(house, "Office")]).toEqual([[2200], before]);
  });

  it.each(["chime", "doorbell"])("%s is a sound that begins and ends in silence, and is not clipped", async (clip) => {
    const house = await startHouse();
    await announce(house, { clip });
    const file = await download(playedUrls(house)[0]);
    const samples = Array.from({ length: (file.length - 44) / 2 }, (_, index) => file.readInt16LE(44 + index * 2));
    const peakOf = (part: number[]) => part.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0) / 2 ** 15;
    expect(peakOf(samples)).toBeGreaterThan(0.3);
    expect(peakOf(samples)).toBeLessThan(0.75);
    expect(peakOf([...samples.slice(0, 4000), ...samples.slice(-50)])).toBeLessThan(0.001);
  });

  it("rings in every room when none is named, but wakes none", async () => {
    const house = await startHouse();
    house.simulator.standBy("Living Room");
    house.simulator.dropOut("Patio");
    await house.clock.advance(3000);
    const loudest = listenToMusic(house);
    const { data, errors } = await announce(house, { players: null, clip: "doorbell", volume: 70 });
    expect([errors, namesOf(data.announce).sort()]).toEqual([
      undefined,
      ["Bedroom", "Dining Room", "Kitchen", "Office"],
    ]);
    expect(playedUrls(house)).toHaveLength(3);
    expect([house.simulator.player("Living Room").power.isInStandby, loudest("Office")]).toEqual([true, 25]);
  });
});

describe("the clips folder", () => {
  it("offers its audio files by name, as they come and go", async () => {
    const house = await startHouse();
    expect(namesOf((await house.run(CLIPS)).clips)).toEqual(["chime", "doorbell"]);
    const files = ["Dinner Gong.MP3", "tür & tor.wav", "two.mp3", "two.wav", "notes.txt", ".hidden.mp3"];
    const folder = await addClips(house.dataDir, Object.fromEntries(files.map((name) => [name, "x"])));
    await mkdir(join(folder, "album.mp3"));
    const names = ["chime", "Dinner Gong", "doorbell", "tür & tor", "two.mp3", "two.wav"];
    expect(namesOf((await house.run(CLIPS)).clips)).toEqual(names);
    await rm(folder, { recursive: true });
    expect(namesOf((await house.run(CLIPS)).clips)).toEqual(["chime", "doorbell"]);
  });

  it.each([
    ["gong", "Gong.wav", wavOf(7.5), 7500],
    ["GONG.mp3", "Gong.mp3", mp3Of(4), 4000],
    ["doorbell", "doorbell.wav", wavOf(1), 1000],
  ])("plays %s from %s for its true length", async (clip, name, contents, ms) => {
    const house = await startHouse(FETCHING);
    await addClips(house.dataDir, { [name]: contents });
    const lengths = timeClips(house.simulator, "Office", house.clock.now);
    expect([(await announce(house, { clip })).errors, lengths]).toEqual([undefined, [ms]]);
    expect((await download(playedUrls(house)[0])).equals(contents)).toBe(true);
  });

  it("is never left by a name or by a symbolic link", async () => {
    const house = await startHouse();
    const folder = await addClips(house.dataDir, { "inside.wav": wavOf(1) });
    const outside = join(house.dataDir, "outside.wav");
    await writeFile(outside, wavOf(1));
    await symlink(outside, join(folder, "link.wav"));
    for (const clip of ["../outside", "../outside.wav", "..\\outside", outside, "../clips/inside", "link", "outside"])
      expect(codesOf(await announce(house, { clip })), clip).toEqual([/[/\\]/.test(clip) ? "BAD_INPUT" : "NOT_FOUND"]);
    expect(writesOf(house)).toEqual([]);

    await announce(house, { clip: "inside" });
    await rm(join(folder, "inside.wav"));
    await symlink(outside, join(folder, "inside.wav"));
    expect((await fetch(playedUrls(house)[0] ?? "")).status).toBe(404);
  });

  it("that cannot be read is an error beside the built-in clips, which still ring", async () => {
    const house = await startHouse();
    await writeFile(join(house.dataDir, "clips"), "a file");
    const result = await house.send(CLIPS);
    expect([namesOf(result.data.clips), codesOf(result)]).toEqual([["chime", "doorbell"], ["STORAGE_ERROR"]]);
    expect((await announce(house, { clip: "doorbell" })).errors).toBeUndefined();
  });
});

describe("announce", () => {
  it.each([
    [{}, "BAD_INPUT", /Give url, clip or text/],
    [{ url: "http://127.0.0.1:9/a.mp3", clip: "chime" }, "BAD_INPUT", /url cannot be used together/],
    [{ clip: "chime", language: "de" }, "BAD_INPUT", /language can be used only with text/],
    [{ clip: " " }, "BAD_INPUT", /clip/],
    [{ clip: "chime", players: [] }, "BAD_INPUT", /Leave it out to announce in every room/],
    [{ clip: "empty" }, "BAD_INPUT", /"empty.mp3" is empty/],
    [{ clip: "siren" }, "NOT_FOUND", /siren.*chime/],
  ])("refuses %j before it touches a room", async (variables, code, message) => {
    const house = await startHouse();
    await addClips(house.dataDir, { "empty.mp3": "" });
    const { errors } = await announce(house, variables);
    expect(errors).toMatchObject([{ message: expect.stringMatching(message), extensions: { code } }]);
    expect(writesOf(house)).toEqual([]);
  });

  it("names the flags that help if the speaker cannot download the clip", async () => {
    const house = await startHouse({ ...FETCHING, server: { publicUrl: "http://127.0.0.1:9" } });
    const before = stateOf(house, "Office");
    const { errors } = await announce(house, { clip: "chime", volume: 60 });
    expect(errors?.map(({ message }) => message)).toEqual([expect.stringMatching(/127\.0\.0\.1:9\b.*--public-url/)]);
    expect(errors?.[0]?.message).not.toContain("/clip/");
    expect(stateOf(house, "Office")).toEqual(before);
  });
});

describe.each([
  ["a file", "digits"],
  ["a built-in clip", "chime"],
])("the link to %s", (_, clip) => {
  async function startWithLink() {
    const house = await startHouse({ server: { token: "for-admin" } });
    await addClips(house.dataDir, { "digits.wav": "0123456789" });
    await announce(house, { clip });
    const [link = ""] = playedUrls(house);
    return { house, link, file: await download(link) };
  }

  it("needs no token, cannot be guessed, and is never logged", async () => {
    const { house, link, file } = await startWithLink();
    expect(link.replace(house.origin, "")).toMatch(/^\/clip\/[\w-]{22}\.wav$/);
    expect(clip === "chime" ? secondsOfWav(file) : String(file)).toBe(clip === "chime" ? 2.2 : "0123456789");
    await announce(house, { clip });
    expect(playedUrls(house)[1]).not.toBe(link);
    for (const path of [clip, `${clip}.wav`, `${"A".repeat(22)}.wav`, "..%2Froutines.json"])
      expect((await fetch(`${house.origin}/clip/${path}`)).status).toBe(404);
    expect(house.logs.join()).not.toContain(link.slice(-26, -4));
  });

  it("answers HEAD with the length, and ranges with their bytes", async () => {
    const { link, file } = await startWithLink();
    const size = file.length;
    expect(await rawRequest(link, {}, undefined, "HEAD")).toMatchObject({
      status: 200,
      headers: { "content-length": String(size), "content-type": "audio/wav", "accept-ranges": "bytes" },
      body: "",
    });
    for (const [range, start, end] of [
      ["0-", 0, size - 1],
      ["2-5", 2, 5],
      ["-3", size - 3, size - 1],
      ["4-99999999", 4, size - 1],
    ] as const) {
      const response = await fetch(link, { headers: { range: `bytes=${range}` } });
      expect([response.status, response.headers.get("content-range")]).toEqual([206, `bytes ${start}-${end}/${size}`]);
      expect(Buffer.from(await response.arrayBuffer()).equals(file.subarray(start, end + 1))).toBe(true);
    }
    const statusFor = async (range: string) => (await rawRequest(link, { range })).status;
    const odd = [`bytes=${size}-`, "bytes=-0", "bytes=5-2", "bytes=0-1,3-4", "lines=1-2"];
    expect(await Promise.all(odd.map(statusFor))).toEqual([416, 416, 200, 200, 200]);
  });
});
