import { type HttpReply, type HttpRequest, NOT_FOUND } from "./http-port.ts";
import { tag, textTags } from "./markup.ts";
import type { Zone, Zones } from "./zones.ts";

const MAX_QUESTIONS = 5;
/** What is set, and what is then reported. */
const SOUND_MODES: Readonly<Record<string, string>> = {
  MOVIE: "Dolby Audio - Dolby Surround",
  MUSIC: "Stereo",
  GAME: "Video Game",
  AUTO: "Stereo",
  DIRECT: "Direct",
  "PURE DIRECT": "Pure Direct",
  STEREO: "Stereo",
  "MCH STEREO": "Multi Ch Stereo",
  "DOLBY DIGITAL": "Dolby Audio - Dolby Surround",
  "DTS SURROUND": "DTS Neural:X",
};

/** Answers a request to a receiver's HTTP interface. A command that it cannot follow gets the same empty reply as any. */
export function answerReceiver(zones: Zones, model: string, { url, body }: HttpRequest): HttpReply {
  const [, page = "", query = ""] = /^\/goform\/(\w+)\.xml(?:\?(.*))?$/.exec(url) ?? [];
  if (page === "Deviceinfo") return document(deviceInfo(zones, model));
  if (page === "AppCommand") return appCommand(zones, body);
  const statusOf = zones.all[["formMainZone_MainZoneXmlStatusLite", "formZone2_Zone2XmlStatusLite"].indexOf(page)];
  if (statusOf) return document(statusPage(statusOf));

  const [number, value = ""] = query.split("+");
  const zone = zones.all[Number(number) - 1];
  if (page === "formiPhoneAppDirect") direct(zones, query.replaceAll("%20", " "));
  else if (!zone) return NOT_FOUND;
  else if (page === "formiPhoneAppPower") zone.isOn = value === "PowerOn";
  else if (page === "formiPhoneAppVolume") setVolume(zone, Number(value));
  else if (page === "formiPhoneAppMute") zone.muted = zone.isOn ? value === "MuteOn" : zone.muted;
  else return NOT_FOUND;
  return { status: 200, body: "" };
}

function setVolume(zone: Zone, db: number): void {
  if (zone.isOn && Number.isInteger(db * 2) && db >= -80 && db <= (zone.limitDb ?? 18)) zone.volumeDb = db;
}

function direct(zones: Zones, command: string): void {
  const [prefix, value] = [command.slice(0, 2), command.slice(2)];
  const zone = zones.all[prefix === "Z2" ? 1 : 0];
  const isInput = zones.inputs.some(({ code }) => code === value) || command === "Z2SOURCE";
  if (/^Z[M2](ON|OFF)$/.test(command)) zone.isOn = value === "ON";
  else if (/^Z2\d\d$/.test(command)) setVolume(zone, Number(value) - 80);
  else if (!zone.isOn) return;
  else if (prefix === "MS" && Object.hasOwn(SOUND_MODES, value)) zones.soundMode = SOUND_MODES[value] ?? "";
  else if ((prefix === "SI" || prefix === "Z2") && isInput) zone.input = value;
}

function appCommand({ all, inputs, soundMode }: Zones, body: string): HttpReply {
  const questions = Array.from(body.matchAll(/<cmd id="1">(\w+)<\/cmd>/g), ([, question = ""]) => question);
  if (!/^<\?xml[^>]*>\r?\n<tx>/.test(body) || questions.length > MAX_QUESTIONS) return document(tag("rx"));
  const byZone = (content: (zone: Zone) => string): string =>
    all.map((zone, index) => tag(`zone${index + 1}`, content(zone))).join("\n");
  const answers = new Map([
    ["GetAllZonePowerStatus", byZone(({ isOn }) => (isOn ? "ON" : "OFF"))],
    ["GetAllZoneSource", byZone(({ input }) => textTags({ source: input }))],
    [
      "GetAllZoneVolume",
      byZone((zone) => textTags({ volume: volumeOf(zone), limit: zone.limitDb?.toFixed(1) ?? "OFF" })),
    ],
    ["GetAllZoneMuteStatus", byZone(({ muted }) => (muted ? "on" : "off"))],
    ["GetSurroundModeStatus", textTags({ surround: soundMode.padEnd(63) })],
    [
      "GetRenameSource",
      tag(
        "functionrename",
        ...inputs.map(({ word, name }) => tag("list", textTags({ name: word, rename: name.padEnd(16) }))),
      ),
    ],
    [
      "GetDeletedSource",
      tag(
        "functiondelete",
        ...inputs.map(({ word, isHidden }) =>
          tag("list", textTags({ name: word, FuncName: word, use: Number(!isHidden) })),
        ),
      ),
    ],
  ]);
  return document(tag("rx", ...questions.map((question) => `\n${tag("cmd", answers.get(question) ?? "")}`)));
}

function deviceInfo({ all, inputs }: Zones, model: string): string {
  const sources = inputs.map(({ word, factoryName }) =>
    tag("Source", textTags({ FuncName: word, DefaultName: factoryName })),
  );
  const followMain = tag("Source", textTags({ FuncName: "SOURCE", DefaultName: "Source" }));
  const sections = all.map((_, index) =>
    tag(
      "DeviceZoneCapabilities",
      tag("Zone", textTags({ No: index })),
      tag("Volume", textTags({ MaxValue: "98.0", StepValue: index === 0 ? "0.5" : "1.0" })),
      tag("InputSource", tag("List", index === 0 ? "" : followMain, ...sources)),
    ),
  );
  return tag("Device_Info", textTags({ ModelName: model, DeviceZones: all.length }), ...sections);
}

function statusPage(zone: Zone): string {
  const values = {
    Power: zone.isOn ? "ON" : "OFF",
    InputFuncSelect: zone.input,
    MasterVolume: volumeOf(zone).padStart(6),
    Mute: zone.muted ? "on" : "off",
  };
  return tag("item", ...Object.entries(values).map(([name, value]) => tag(name, textTags({ value }))));
}

function volumeOf({ volumeDb }: Zone): string {
  return volumeDb <= -80 ? "--" : volumeDb.toFixed(1);
}

function document(root: string): HttpReply {
  return { status: 200, body: `<?xml version="1.0" encoding="utf-8" ?>\n${root}\n` };
}
