import type { HttpReply, HttpRequest } from "./http-port.ts";
import { escapeMarkup, inside, tag, textTags, unescapeMarkup } from "./markup.ts";

export type Values = Readonly<Record<string, string | number>>;

export interface Action {
  /** The names of its arguments, in order. Each is required. */
  readonly takes?: readonly string[];
  /** The highest value of each argument that is a number from 0. */
  readonly maxima?: Readonly<Record<string, number>>;
  run(args: Readonly<Record<string, string>>): Values | undefined;
}

export interface Service {
  readonly type: string;
  readonly actions: Readonly<Record<string, Action>>;
}

/** No real fault has been captured, so these are the codes of the UPnP specification. */
export const FaultCode = {
  invalidAction: 401,
  invalidArguments: 402,
  outOfRange: 601,
  notNow: 701,
  badTarget: 711,
} as const;

class Fault extends Error {
  constructor(readonly code: number) {
    super(`UPnP error ${code}`);
  }
}

export function fault(code: number): never {
  throw new Fault(code);
}

export function answerAction({ type, actions }: Service, { name, soapAction, body }: HttpRequest): HttpReply {
  try {
    const action = soapAction === `${type}#${name}` && Object.hasOwn(actions, name) ? actions[name] : undefined;
    if (!action) fault(FaultCode.invalidAction);
    const call = inside(body, "s:Body", `u:${name}`) ?? fault(FaultCode.invalidArguments);
    const args = Object.fromEntries(
      (action.takes ?? []).map((key) => [key, argumentOf(call, key, action.maxima?.[key])]),
    );
    return envelope(200, tag(`u:${name}Response xmlns:u="${type}"`, "\n", textTags(action.run(args) ?? {}), "\n"));
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const detail = tag(
      "detail",
      tag('UPnPError xmlns="urn:schemas-upnp-org:control-1-0"', textTags({ errorCode: error.code })),
    );
    return envelope(500, tag("s:Fault", textTags({ faultcode: "s:Client", faultstring: "UPnPError" }), detail));
  }
}

/** The service description (SCPD). It leaves out the results of the actions. */
export function describeService({ actions }: Service): string {
  const variables = new Map<string, number | undefined>();
  const declared = Object.entries(actions).map(([name, { takes = [], maxima }]) => {
    const args = takes.map((key) => {
      const relatedStateVariable = `A_ARG_TYPE_${key}`;
      variables.set(relatedStateVariable, maxima?.[key]);
      return tag("argument", textTags({ name: key, direction: "in", relatedStateVariable }));
    });
    return tag("action", textTags({ name }), tag("argumentList", ...args));
  });
  const table = Array.from(variables, ([name, maximum]) =>
    tag(
      'stateVariable sendEvents="no"',
      textTags({ name, dataType: maximum === undefined ? "string" : "ui2" }),
      maximum === undefined ? "" : tag("allowedValueRange", textTags({ minimum: 0, maximum, step: 1 })),
    ),
  );
  return tag(
    'scpd xmlns="urn:schemas-upnp-org:service-1-0"',
    tag("actionList", ...declared),
    tag("serviceStateTable", ...table),
  );
}

/** The elements of a `GetCurrentState` document. */
export function stateTags(variables: Values): string {
  return Object.entries(variables)
    .map(([name, value]) => `<${name} val="${escapeMarkup(value)}"/>`)
    .join("");
}

function argumentOf(call: string, key: string, maximum: number | undefined): string {
  const markup = inside(call, key);
  if (markup === undefined || /<|&(?!\w+;)/.test(markup)) fault(FaultCode.invalidArguments);
  if (maximum !== undefined && !(/^\d+$/.test(markup) && Number(markup) <= maximum)) fault(FaultCode.outOfRange);
  return unescapeMarkup(markup);
}

function envelope(status: number, content: string): HttpReply {
  return {
    status,
    body: tag('s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"', tag("s:Body", "\n", content, "\n")),
  };
}
