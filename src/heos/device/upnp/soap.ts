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
export function parseSoapReply(action: string, body: string): XmlElement {
  const results = find(parseXml(body), "Body", `${action}Response`);
  if (!results) throw unreadable("does not answer what was asked");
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
