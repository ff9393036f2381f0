import { Failure } from "../../../errors/failure.ts";
import type { DeviceReply } from "../http.ts";
import { escapeXml, find, parseXml, textAt, unreadable, type XmlElement } from "../xml.ts";

/** In the order in which the action declares them. */
export type Arguments = Readonly<Record<string, string | number>>;

export function soapEnvelope(serviceType: string, action: string, args: Arguments): string {
  const elements = Object.entries(args).map(([name, value]) => element(name, escapeXml(String(value))));
  return (
    '<?xml version="1.0" encoding="utf-8"?>\n' +
    '<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/" s:encodingStyle="http://schemas.xmlsoap.org/soap/encoding/">' +
    `<s:Body><u:${action} xmlns:u="${serviceType}">${elements.join("")}</u:${action}></s:Body></s:Envelope>`
  );
}

/** `content` is XML. */
export function element(name: string, content: string | number): string {
  return `<${name}>${content}</${name}>`;
}

/** The element whose children are the action's results. */
export function parseSoapReply(action: string, { status, body }: DeviceReply): XmlElement {
  if (status !== 200) {
    // Only the number is passed on, since a fault's text may repeat anything.
    const code = /<errorCode>\s{0,9}(\d{1,4})\s{0,9}</.exec(body)?.[1];
    throw new Failure(
      "HEOS_ERROR",
      `The device refused ${action} (${code ? `UPnP error ${code}` : `HTTP ${status}`}).`,
    );
  }
  const results = find(parseXml(body), "Body", `${action}Response`);
  if (!results) throw unreadable(`does not answer ${action}`);
  return results;
}

/** A structured value is an XML document, escaped as text. */
export function parseNested(xml: string | null | undefined): XmlElement | undefined {
  return xml?.startsWith("<") ? parseXml(xml) : undefined;
}

/** The variables in the results of `GetCurrentState`, by name. */
export function stateVariables(results: XmlElement): ReadonlyMap<string, string | undefined> {
  const variables = find(parseNested(textAt(results, "CurrentState")), "InstanceID")?.children ?? [];
  return new Map(variables.map(({ name, attributes }) => [name, attributes.get("val")]));
}
