import type { Player } from "../house/player.ts";
import { DeviceState, uuidOf } from "./device-state.ts";
import { HttpPort, type HttpReaction, type HttpReply, type HttpRequest, NOT_FOUND } from "./http-port.ts";
import { DEVICE_KINDS } from "./kinds.ts";
import { tag, textTags } from "./markup.ts";
import { answerReceiver } from "./receiver-pages.ts";
import { act } from "./services/act.ts";
import { avTransport } from "./services/av-transport.ts";
import { groupControl, SERVICES_PART } from "./services/group-control.ts";
import { renderingControl } from "./services/rendering-control.ts";
import { answerAction, describeService, type Service } from "./soap.ts";

export const STANDARD_UPNP_PORT = 60_006;
const DESCRIPTION_FOLDER = "/upnp/desc/aios_device/";

interface Endpoint {
  readonly service: Service;
  /** As the description gives them: relative, on old firmware. */
  readonly controlURL: string;
  readonly SCPDURL: string;
}

/** One player's UPnP port, and for a receiver its HTTP interface. */
export class Device {
  readonly state: DeviceState;
  readonly upnp: HttpPort;
  /** Open only on a receiver. */
  readonly receiver: HttpPort;
  readonly #endpoints: Readonly<Record<"renderer" | "services" | "act", readonly Endpoint[]>>;

  constructor(readonly player: Player) {
    const kind = DEVICE_KINDS[player.quirks.deviceKind ?? (player.quickSelects.length > 0 ? "receiver" : "speaker")];
    const state = new DeviceState(player, kind);
    const whileOnline =
      (react: (request: HttpRequest) => HttpReply) =>
      (request: HttpRequest): HttpReaction =>
        player.online ? react(request) : "reset";
    this.state = state;
    this.upnp = new HttpPort(
      player.ip,
      whileOnline((request) => this.#answerUpnp(request)),
    );
    this.receiver = new HttpPort(
      player.ip,
      whileOnline((request) => (state.zones ? answerReceiver(state.zones, player.model, request) : NOT_FOUND)),
    );

    const endpoint = (folder: string, service: Service): Endpoint => {
      const name = service.type.split(":")[3];
      return kind.hasOldFirmware
        ? { service, controlURL: `${name}/control`, SCPDURL: `${name}/scpd.xml` }
        : { service, controlURL: `/upnp/control/${folder}/${name}`, SCPDURL: `/upnp/scpd/${folder}/${name}.xml` };
    };
    this.#endpoints = {
      renderer: [avTransport(state), renderingControl(state)].map((service) => endpoint("renderer_dvc", service)),
      services: [endpoint("AiosServicesDvc", groupControl(state))],
      act: kind.hasOldFirmware ? [] : [{ service: act(state), controlURL: "/ACT/control", SCPDURL: "/ACT/SCPD.xml" }],
    };
  }

  /** The names of the requests to both ports, UPnP's first. */
  get requestNames(): string[] {
    return [...this.upnp.requests, ...this.receiver.requests].map(({ name }) => name);
  }

  /** Takes the standard port if it is wanted and free, and otherwise any. */
  async open(wantsStandardPort: boolean): Promise<void> {
    if (this.state.zones) await this.receiver.open();
    await (wantsStandardPort ? this.upnp.open(STANDARD_UPNP_PORT).catch(() => this.upnp.open()) : this.upnp.open());
    this.player.upnpPort = this.upnp.port === STANDARD_UPNP_PORT ? undefined : this.upnp.port;
  }

  close(): void {
    this.upnp.close();
    this.receiver.close();
  }

  #answerUpnp(request: HttpRequest): HttpReply {
    if (request.url === `${DESCRIPTION_FOLDER}aios_device.xml`) return { status: 200, body: this.#describe() };
    const isAt = (url: string): boolean => request.url === (url.startsWith("/") ? url : DESCRIPTION_FOLDER + url);
    for (const { service, controlURL, SCPDURL } of Object.values(this.#endpoints).flat()) {
      if (isAt(SCPDURL)) return { status: 200, body: describeService(service) };
      if (isAt(controlURL)) return answerAction(service, request);
    }
    return NOT_FOUND;
  }

  #describe(): string {
    const { player, state } = this;
    const identity = (deviceType: string, part: number): string =>
      textTags({
        deviceType,
        friendlyName: player.name,
        modelName: player.model,
        serialNumber: player.serial,
        UDN: `uuid:${uuidOf(player, part)}`,
      });
    const embedded = (deviceType: string, part: number, endpoints: readonly Endpoint[]): string => {
      const services = endpoints.map(({ service, ...urls }) =>
        tag("service", textTags({ serviceType: service.type, ...urls })),
      );
      return services.length > 0 ? tag("device", identity(deviceType, part), tag("serviceList", ...services)) : "";
    };
    const devices = [
      embedded("urn:schemas-upnp-org:device:MediaRenderer:1", 1, this.#endpoints.renderer),
      embedded("urn:schemas-denon-com:device:AiosServices:1", SERVICES_PART, this.#endpoints.services),
      embedded("urn:schemas-denon-com:device:ACT-Denon:1", 3, this.#endpoints.act),
    ];
    const root = tag(
      "device",
      identity("urn:schemas-denon-com:device:AiosDevice:1", 0),
      state.zones ? textTags({ "DMH:X_WebAPIPort": this.receiver.port }) : "",
      // The order differs between real models too.
      tag("deviceList", ...(state.kind.hasTvSettings ? devices.toReversed() : devices)),
    );
    const markup = tag(
      'root xmlns="urn:schemas-upnp-org:device-1-0" xmlns:DMH="urn:schemas-denon-com:simulated"',
      root,
    );
    return `<?xml version="1.0"?>\n${state.kind.hasOldFirmware ? markup.replace(/>(?!$)/g, ">\n") : markup}`;
  }
}
