import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Anonymizer } from "../../src/doctor/anonymize/anonymizer.ts";
import { integer } from "../../src/heos/protocol/values.ts";
import { seededAnonymizer } from "./support.ts";

function replace<Payload extends object>(payload: Payload, name = "browse/browse", anonymizer = seededAnonymizer()) {
  return anonymizer.frame({ payload }, name).payload as Payload;
}

describe("the anonymizer", () => {
  it.each([
    { model: "Denon AVR-X3800H", version: "3.34.240", network: "wifi", lineout: 2, control: 3, pid: 1 },
    { model: "Marantz MODEL 60n", ip: "127.0.0.1", name: "", serial: null },
    { type: "song", song: "Url Stream", mid: "1", album_id: "1", qid: 12, sid: 1024 },
    { type: "station", mid: "inputs/hdmi_arc_1", album_id: "inputs/", playable: "yes" },
    { mid: "-1", image_url: "(null)", image_uri: "http://", duration: 4294967295 },
    { mid: "Bluetooth", cid: "SEARCHED_TRACKS-", level: "36.0", network: "ethernet", sample_rate: true },
  ])("keeps what says nothing about the owner: %j", (payload) => {
    expect(replace(payload)).toEqual(payload);
  });

  it.each([
    ["name", "Rock %26 Pop's 40", /^[A-Z][a-z]{3} %26 [A-Z][a-z]{2}'[a-z] \d\d$/],
    ["name", "Küche 寝室", /^[A-Z][à-ö][a-z]{3} \p{Script=Hiragana}{2}$/u],
    ["serial", "ADAG9170202780", /^[A-Z]{4}\d{10}$/],
    ["mid", "4256592506324148495", /^\d{19}$/],
    ["mid", "s7332", /^s\d{4}$/],
    ["mid", "spotify:track:a1", /^spotify:track:[a-z]\d$/],
    ["mid", "inputs/annas_deck", /^inputs\/[a-z]{5}_[a-z]{4}$/],
    ["model", "Denon Home Anna", /^Denon Home [A-Z][a-z]{3}$/],
    ["ip", "192.168.1.40", /^127\.1\.0\.1$/],
    ["ip", "fe80::1", /^127\.1\.0\.1$/],
    ["image_url", "https://nas.example:443/A%20B.jpg", /^https:\/\/127\.1\.0\.1:443\/[A-Z]%20[A-Z]\.jpg$/],
    ["mid", "http://me:p@ss!@nas/a?key=b1", /^http:\/\/[a-z]{2}:[a-z]{5}@127\.1\.0\.1\/[a-z]\?[a-z]{3}=[a-z]\d$/],
  ])("keeps the shape of the %s %s", (key, text, shape) => {
    const replaced = replace({ [key]: text })[key];
    expect(replaced).toMatch(shape);
    expect(replaced).not.toBe(text);
  });

  it("replaces a thing in the same way in payloads, messages and commands", () => {
    const anonymizer = seededAnonymizer();
    const entry = {
      name: "Den",
      station: "Den + Patio",
      pid: -1465850739,
      sid: "-1465850739",
      cid: "a&b/http://c&d/e",
    };
    const { name, station, pid, sid, cid } = replace(entry, "browse/browse", anonymizer);
    expect(station.split(" + ")[0]).toBe(name);
    expect(sid).toBe(`${pid}`);
    const query = `sid=${sid}&cid=${cid.replaceAll("&", "%26")}`;
    const sent = "sid=-1465850739&cid=a%26b/http://c%26d/e";
    expect(anonymizer.command(`heos://browse/browse?${sent}`)).toBe(`heos://browse/browse?${query}`);
    expect(anonymizer.frame({ heos: { message: sent } }, "")).toEqual({ heos: { message: query } });
  });

  it("keeps the names of HEOS's own sources, but not a room or playlist that is called the same", () => {
    expect(replace({ name: "Tidal" }, "browse/get_music_sources").name).toBe("Tidal");
    expect(replace({ name: "Tidal" }, "player/get_players").name).not.toBe("Tidal");
    expect(replace({ name: "Favorites" }, "browse/browse").name).not.toBe("Favorites");
  });

  it("draws other stand-ins for each recording, so that a guess cannot be tested", () => {
    const name = "The Longest Playlist Name";
    expect(new Anonymizer().text(name)).not.toBe(new Anonymizer().text(name));
  });

  it("keeps different ids different, and a pid within 32 bits", () => {
    const pids = fc.uniqueArray(fc.oneof(fc.integer(), fc.integer({ min: -20, max: 3000 })), {
      maxLength: 200,
      size: "max",
    });
    const property = fc.property(pids, (originals) => {
      const replaced = replace(originals.map((pid) => ({ pid }))).map(({ pid }) => integer(pid));
      expect(replaced).not.toContain(null);
      expect(new Set(replaced).size).toBe(originals.length);
    });
    fc.assert(property, { seed: 3, numRuns: 50 });
  });

  it("has stand-ins left when every short word is in use", () => {
    const anonymizer = seededAnonymizer();
    const words = [..."abcdefghijklmnopqrstuvwxyz0123456789"];
    expect(new Set(words.map((word) => anonymizer.text(word))).size).toBe(words.length);
  });

  it("leaves no URL that leads off this machine", () => {
    const pieces = [
      "http",
      "https",
      ":",
      "//",
      "/",
      "\\",
      "@",
      " ",
      "\t",
      "?",
      "#",
      "%40",
      "nas",
      ".",
      "8",
      "[::1]",
      "10.1.2.3",
    ];
    const url = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => `http://${parts.join("")}`);
    const property = fc.property(url, (image_url) => {
      const replaced = replace({ image_url }).image_url;
      fc.pre(URL.canParse(image_url) || URL.canParse(replaced));
      expect(new URL(replaced).hostname).toMatch(/^127\.\d+\.\d+\.\d+$/);
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });

  it("copes with a frame that is huge or very deep", () => {
    const deep = JSON.parse(`${"[".repeat(5000)}"Anna"${"]".repeat(5000)}`);
    expect(JSON.stringify(replace(deep))).toMatch(/^\[{15}null\]{15}$/);
    for (const piece of ["a", "%25", "1", "a:"]) {
      expect(seededAnonymizer().text(piece.repeat(300_000))).toHaveLength(300_000 * piece.length);
    }
  });
});
