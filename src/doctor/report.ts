import { Failure } from "../errors/failure.ts";
import { formatAddress } from "../heos/client/address.ts";
import { LANES, type Lane, laneOf } from "../heos/client/retry-and-lane-policy.ts";
import { LEVEL_NAMES } from "../heos/device/upnp/settings.ts";
import type { SurveyedDevice } from "./device-survey.ts";
import type { Examination, ExaminedHouse } from "./examine.ts";
import { failedDeviceReads, findingsInDevices } from "./findings/device-findings.ts";
import { type Finding, findingsIn, findingsInPlayers } from "./findings/findings.ts";
import type { Exchange, Transcript } from "./transcript.ts";

const MAX_SECTION_LINES = 100;
const MAX_NAMES = 4;
const MAX_NAME_CHARACTERS = 40;

const LANE_TITLES: Readonly<Record<Lane, string>> = {
  control: "State and volume",
  queue: "Queues",
  library: "Browsing and devices",
};
const NETWORKS: Readonly<Record<string, string>> = { WIRED: "wired", WIFI: "Wi-Fi" };

interface Timing {
  readonly name: string;
  readonly ms: number;
}

/** The lines of the report. They hold speakers' text as it came, so make them printable before showing them. */
export function reportOf(examination: Examination): string[] {
  const { house, transcript, problems } = examination;
  const { exchanges, deviceExchanges, omittedLines, hasRoomForDevices } = transcript;
  const devices = house?.devices ?? [];
  const findings = summarize([
    ...(house ? findingsInPlayers(house) : []),
    ...findingsIn(transcript),
    ...findingsInDevices(devices, deviceExchanges),
  ]);
  const omitted = [
    ...(omittedLines > 0 ? [`${omittedLines} lines were too many to look at.`] : []),
    ...(hasRoomForDevices ? [] : ["The devices sent more than can be kept, so the rest was not read."]),
  ];
  return [
    ...(house ? [...table(factsOf(house, transcript)), ""] : []),
    ...section("Devices", house ? table(devicesOf(house)) : []),
    ...section("Beyond the CLI", table(devices.map((device) => [shorten(device.player.name), offerOf(device)]))),
    ...section("Reply times", house ? table(replyTimes(transcript)) : []),
    ...section("Problems", [...problems, ...omitted]),
    ...section("Failed reads", summarize([...exchanges.flatMap(failureOf), ...failedDeviceReads(deviceExchanges)])),
    ...section("Not understood", findings),
    ...verdict(examination, findings.length),
  ];
}

function factsOf(house: ExaminedHouse, { events }: Transcript): string[][] {
  const { address, players, groups, sources, listenedMs } = house;
  const available = sources?.filter((source) => source.available).length;
  const eventCount = events.filter(({ frame }) => frame?.kind === "event").length;
  const heard = `${eventCount} in ${Math.round((listenedMs ?? 0) / 1000)} s`;
  return [
    ["Speaker", formatAddress(address)],
    ["House", `${count(players.length, "player")}, ${count(groups.length, "group")}`],
    ["Account", describeAccount(house)],
    ["Sources", sources ? `${available} of ${sources.length} available` : "not read"],
    ["Events", listenedMs === null ? "not listened to (--listen SECONDS)" : heard],
  ];
}

function describeAccount({ username }: ExaminedHouse): string {
  if (username === undefined) return "the speaker would not say";
  if (username !== null) return `signed in as ${shorten(username)}`;
  return "signed out. For favourites, playlists and services, give the server HEOS_USERNAME and HEOS_PASSWORD";
}

function devicesOf({ players, updates }: ExaminedHouse): string[][] {
  return players.map(({ pid, name, model, firmware, network }) => [
    shorten(name),
    shorten(model ?? "unknown model"),
    shorten(firmware ?? "unknown firmware"),
    NETWORKS[network] ?? "unknown network",
    updates.has(pid) ? "update available in the HEOS app" : "",
  ]);
}

function offerOf({ address, readings }: SurveyedDevice): string {
  if (!address) return "not asked: it has no address of its own";
  if (!readings) return `nothing: no UPnP description from ${formatAddress(address)}`;
  const { poweredOn = null, offersSeek, settings, zones = [], bond } = readings;
  const offers = [
    poweredOn !== null && `power (${poweredOn ? "on" : "in standby"})`,
    offersSeek && "seeking",
    ...LEVEL_NAMES.filter((name) => settings?.ranges.has(name)),
    typeof settings?.nightMode === "boolean" && "nightMode",
    settings?.soundModes.length && "soundMode",
    zones.length && count(zones.length, "zone"),
    bond?.memberIds.length && `in a bonded set of ${bond.memberIds.length}`,
  ];
  return offers.filter(Boolean).join(", ") || "nothing that the server uses";
}

function replyTimes({ exchanges, deviceExchanges }: Transcript): string[][] {
  const inLane = (lane: Lane): Timing[] =>
    exchanges.flatMap(({ command, reply }) =>
      reply && laneOf(command) === lane ? { name: command.name, ms: reply.ms } : [],
    );
  const ofDevices = deviceExchanges.flatMap(({ request: { name }, ms, outcome }) =>
    outcome instanceof Failure ? [] : { name, ms },
  );
  return [
    ...LANES.flatMap((lane) => timesRow(LANE_TITLES[lane], inLane(lane))),
    ...timesRow("UPnP and receivers", ofDevices),
  ];
}

/** No row if nothing was timed. */
function timesRow(title: string, timings: readonly Timing[]): string[][] {
  const sorted = timings.toSorted((a, b) => a.ms - b.ms);
  const median = sorted[Math.floor(sorted.length / 2)];
  const slowest = sorted.at(-1);
  if (!median || !slowest) return [];
  return [
    [title, count(sorted.length, "read"), `median ${median.ms} ms`, `slowest ${slowest.ms} ms (${slowest.name})`],
  ];
}

function failureOf({ command, about, isNormal, reply, failure }: Exchange): Finding[] {
  if (!failure || isNormal?.(failure)) return [];
  const { heosErrorId, systemErrorNumber } = failure.details;
  const numbers = [heosErrorId, systemErrorNumber].filter((number) => number !== undefined).join(", ");
  // The speaker's own words are left out, since they can repeat an id that holds credentials.
  const reason = /refused: (?!it said)(.*)\.$/.exec(failure.message)?.[1] ?? "for an unknown reason";
  const refused = `refused, ${reason}${numbers && ` (error ${numbers})`}`;
  const unanswered = failure.message.replace(/^The speaker at \S+ ([^.]*).*/s, "the speaker $1");
  return [{ command: command.name, about, text: reply ? refused : unanswered }];
}

/** One line for each different finding, with the rooms or sources that it concerns, or else how often it came. */
function summarize(findings: readonly Finding[]): string[] {
  const tally = new Map<string, { times: number; names: Set<string> }>();
  for (const { command, text, about } of findings) {
    const line = command ? `${command}: ${text}` : text;
    const entry = tally.get(line) ?? { times: 0, names: new Set<string>() };
    entry.times++;
    if (about) entry.names.add(shorten(about));
    tally.set(line, entry);
  }
  return Array.from(tally, ([line, { times, names }]) => {
    const notes = [...names].slice(0, MAX_NAMES);
    if (names.size > MAX_NAMES) notes.push(`${names.size - MAX_NAMES} more`);
    if (times > Math.max(1, names.size)) notes.push(`${times} times`);
    return notes.length > 0 ? `${line} [${notes.join(", ")}]` : line;
  });
}

function verdict({ house, wasStopped }: Examination, findingCount: number): string[] {
  if (!house && wasStopped) return ["Stopped before a speaker had answered."];
  if (!house) {
    return [
      "The server cannot work here. Check that a speaker is switched on and in reach, and name it with --speaker.",
    ];
  }
  const understanding =
    findingCount === 0
      ? "It understood everything that the speakers sent."
      : "It passes over what it does not understand. Please report that, with a recording (--record FILE).";
  return [
    ...(wasStopped ? ["Stopped early: this covers what was read until then."] : []),
    `The server can work here. ${understanding}`,
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  if (lines.length === 0) return [];
  const rest = lines.length > MAX_SECTION_LINES ? [`and ${lines.length - MAX_SECTION_LINES} more`] : [];
  return [title, ...[...lines.slice(0, MAX_SECTION_LINES), ...rest].map((line) => `  ${line}`), ""];
}

function table(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = rows.map((row) => row.map((cell, column) => cell.padEnd(widthOf(column))));
  return padded.map((row) => row.join("  ").trimEnd());
}

function shorten(text: string): string {
  return text.length > MAX_NAME_CHARACTERS ? `${text.slice(0, MAX_NAME_CHARACTERS).toWellFormed()}…` : text;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
