import { toPort } from "../http.ts";
import { find, findAll, parseXml, textAt, toInteger, unreadable, type XmlElement } from "../xml.ts";

export const UPNP_PORT = 60_006;
export const DESCRIPTION_PATH = "/upnp/desc/aios_device/aios_device.xml";

/** The services that are used. */
export type ServiceName = "AVTransport" | "RenderingControl" | "ACT" | "GroupControl";

export interface Service {
  /** Such as `urn:schemas-upnp-org:service:AVTransport:1`. */
  readonly type: string;
  readonly controlPath: string;
  readonly descriptionPath: string;
}

export interface Description {
  /** By the name in their type. */
  readonly services: ReadonlyMap<string, Service>;
  /** The port of a receiver's HTTP interface. Null for any other device. */
  readonly receiverPort: number | null;
  /** What bonded sets call this device. */
  readonly memberId: string | null;
}

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** The actions of a service by name, each with the ranges that it declares for its arguments. */
export type Actions = ReadonlyMap<string, ReadonlyMap<string, Range>>;

const SERVICE_TYPE = /^urn:[\w.-]{1,64}:service:(\w{1,64}):\d{1,3}$/;

export function parseDescription(xml: string): Description {
  const root = find(parseXml(xml), "device");
  if (!root) throw unreadable("is not a UPnP description");
  // The embedded devices come in any order.
  const devices = [root, ...findAll(root, "deviceList", "device")];
  const groupingDevice = devices.find((device) => textAt(device, "deviceType")?.includes(":AiosServices:"));
  return {
    services: new Map(devices.flatMap((device) => findAll(device, "serviceList", "service")).flatMap(serviceOf)),
    receiverPort: toPort(toInteger(textAt(root, "X_WebAPIPort"))),
    memberId: toMemberId(textAt(groupingDevice, "UDN")),
  };
}

/** Reads a service description (SCPD). */
export function parseActions(xml: string): Actions {
  const root = parseXml(xml);
  if (root.name !== "scpd") throw unreadable("is not a UPnP service description");
  const variables = findAll(root, "serviceStateTable", "stateVariable");
  const ranges = new Map(variables.map((variable) => [textAt(variable, "name"), rangeOf(variable)]));
  const rangesOf = (action: XmlElement): [string, Range][] =>
    findAll(action, "argumentList", "argument").flatMap((argument) => {
      const range = ranges.get(textAt(argument, "relatedStateVariable"));
      return range ? [[textAt(argument, "name") ?? "", range]] : [];
    });
  return new Map(
    findAll(root, "actionList", "action").map((action) => [textAt(action, "name") ?? "", new Map(rangesOf(action))]),
  );
}

/** A UDN without `uuid:` and its dashes. Null for nothing, which devices also write as zeros. */
export function toMemberId(text: string | null): string | null {
  const id = text?.toLowerCase().replace(/^uuid:|-/g, "") ?? "";
  return /^0*$/.test(id) ? null : id;
}

function serviceOf(element: XmlElement): [string, Service][] {
  const [type, name] = SERVICE_TYPE.exec(textAt(element, "serviceType") ?? "") ?? [];
  const controlPath = pathOf(textAt(element, "controlURL"));
  const descriptionPath = pathOf(textAt(element, "SCPDURL"));
  return type && name && controlPath && descriptionPath ? [[name, { type, controlPath, descriptionPath }]] : [];
}

/** Only the path of a URL is kept, so that a description cannot send a request to another host or port. */
export function pathOf(url: string | null): string | null {
  const base = `http://device${DESCRIPTION_PATH}`;
  const path = url !== null && URL.canParse(url, base) ? new URL(url, base).pathname : "";
  return /^\/[!-~]{1,255}$/.test(path) ? path : null;
}

function rangeOf(variable: XmlElement): Range | null {
  const min = toInteger(textAt(variable, "allowedValueRange", "minimum"));
  const max = toInteger(textAt(variable, "allowedValueRange", "maximum"));
  return min !== null && max !== null && min < max ? { min, max } : null;
}
