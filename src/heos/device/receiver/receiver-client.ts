import type { Clock } from "../../../clock.ts";
import { Failure } from "../../../errors/failure.ts";
import { type DeviceRequest, nullIfRefused, requestBody, type SendRequest } from "../http.ts";
import { DESCRIPTION_MAX_AGE_MS, memoize } from "../memoize.ts";
import type { XmlElement } from "../xml.ts";
import { type InputNames, inputsOfZone, parseInputNames, type ReceiverInput } from "./inputs.ts";
import {
  MAX_VOLUME_DB,
  parseAppCommand,
  parseDeviceInfo,
  parseStatusPage,
  parseZoneStatuses,
  type ZoneAbilities,
  type ZoneStatus,
} from "./replies.ts";

const INPUT_NAMES_MAX_AGE_MS = 60_000;
const NO_NAMES: InputNames = { names: new Map(), hidden: new Set() };
/** One request takes five questions at most. */
const STATUS_QUESTIONS = [
  "GetAllZonePowerStatus",
  "GetAllZoneSource",
  "GetAllZoneVolume",
  "GetAllZoneMuteStatus",
  "GetSurroundModeStatus",
];

/** From Denon's protocol sheet. No other word may follow `MS`: `MSQUICK1` recalls a preset, with its volume. */
const SOUND_MODES: readonly string[] = [
  "MOVIE",
  "MUSIC",
  "GAME",
  "AUTO",
  "DIRECT",
  "PURE DIRECT",
  "STEREO",
  "MCH STEREO",
  "DOLBY DIGITAL",
  "DTS SURROUND",
];

export interface Zone extends Pick<ZoneStatus, "number" | "poweredOn" | "volumeDb" | "muted" | "soundMode"> {
  /** The owner's limit, or else the end of the scale. Null where the receiver does not tell its limit. */
  readonly maxVolumeDb: number | null;
  readonly stepDb: number;
  readonly input: ReceiverInput | null;
  readonly inputs: readonly ReceiverInput[];
  /** Those that can be set, which a receiver reports in other words. */
  readonly soundModes: readonly string[];
}

/** One change to a zone. `input` is a code. */
export type ZoneCommand =
  | { readonly kind: "poweredOn" | "muted"; readonly value: boolean }
  | { readonly kind: "volumeDb"; readonly value: number }
  | { readonly kind: "input" | "soundMode"; readonly value: string };

/** The HTTP interface of one receiver. It has no events. */
export class ReceiverClient {
  readonly #abilities: () => Promise<ZoneAbilities[] | null>;
  readonly #inputNames: () => Promise<InputNames | null>;

  /** `port` gives null for a device that is not a receiver. */
  constructor(
    private readonly send: SendRequest,
    private readonly port: () => Promise<number | null>,
    clock: Clock,
  ) {
    const abilities = memoize(clock, DESCRIPTION_MAX_AGE_MS, () =>
      this.#request("Deviceinfo.xml").then(parseDeviceInfo),
    );
    // A receiver that refuses one of these is not asked for it again with every poll.
    this.#abilities = memoize(clock, INPUT_NAMES_MAX_AGE_MS, () => abilities().catch(nullIfRefused));
    this.#inputNames = memoize(clock, INPUT_NAMES_MAX_AGE_MS, () =>
      this.#ask(["GetRenameSource", "GetDeletedSource"]).then(parseInputNames, nullIfRefused),
    );
  }

  async readZones(): Promise<Zone[]> {
    if ((await this.port()) === null) return [];
    const abilities = await this.#abilities();
    const names = (await this.#inputNames()) ?? NO_NAMES;
    const statuses =
      (await this.#ask(STATUS_QUESTIONS).then(parseZoneStatuses).catch(nullIfRefused)) ??
      (await this.#readStatusPages(abilities?.length ?? 1));
    return statuses.map(({ limitDb, inputCode, ...status }) => {
      const own = abilities?.find(({ number }) => number === status.number);
      const { offered, named } = inputsOfZone(status.number, own?.inputs, names);
      return {
        ...status,
        maxVolumeDb: limitDb === "OFF" ? (own?.maxVolumeDb ?? MAX_VOLUME_DB) : limitDb,
        stepDb: own?.stepDb ?? 1,
        input: inputCode === null ? null : named(inputCode),
        inputs: offered,
        soundModes: status.number === 1 ? SOUND_MODES : [],
      };
    });
  }

  /** Sends a command that has been checked. The reply says nothing of its effect. */
  async write(zone: number, command: ZoneCommand): Promise<void> {
    const [page, query] = pageFor(zone, command);
    await this.#request(page, { isWrite: true }, `?${query.replaceAll(" ", "%20")}`);
  }

  async #readStatusPages(count: number): Promise<ZoneStatus[]> {
    const statuses: ZoneStatus[] = [];
    for (let number = 1; number <= count; number++) {
      const zone = number === 1 ? "MainZone" : `Zone${number}`;
      statuses.push(parseStatusPage(await this.#request(`form${zone}_${zone}XmlStatusLite.xml`), number));
    }
    return statuses;
  }

  async #ask(questions: readonly string[]): Promise<readonly XmlElement[]> {
    // Receivers need the line break after the declaration.
    const body = `<?xml version="1.0" encoding="utf-8"?>\n<tx>${questions.map((name) => `<cmd id="1">${name}</cmd>`).join("")}</tx>`;
    return parseAppCommand(await this.#request("AppCommand.xml", { body }), questions.length);
  }

  async #request(page: string, rest: Pick<DeviceRequest, "body" | "isWrite"> = {}, query = ""): Promise<string> {
    const port = await this.port();
    if (port === null) throw new Failure("UNSUPPORTED", "The device is not a receiver.");
    return requestBody(this.send, { ...rest, name: page, port, path: `/goform/${page}${query}` });
  }
}

function pageFor(zone: number, command: ZoneCommand): [page: string, query: string] {
  switch (command.kind) {
    case "poweredOn":
      // The command for the whole unit would switch the other zones too.
      return ["formiPhoneAppDirect.xml", `Z${zone === 1 ? "M" : zone}${command.value ? "ON" : "OFF"}`];
    case "volumeDb":
      return ["formiPhoneAppVolume.xml", `${zone}+${command.value.toFixed(1)}`];
    case "muted":
      return ["formiPhoneAppMute.xml", `${zone}+${command.value ? "MuteOn" : "MuteOff"}`];
    case "input":
      return ["formiPhoneAppDirect.xml", `${zone === 1 ? "SI" : `Z${zone}`}${command.value}`];
    case "soundMode":
      return ["formiPhoneAppDirect.xml", `MS${command.value}`];
  }
}
