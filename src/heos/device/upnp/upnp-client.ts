import type { Clock } from "../../../clock.ts";
import { Failure } from "../../../errors/failure.ts";
import { requestBody, type SendRequest } from "../http.ts";
import { DESCRIPTION_MAX_AGE_MS, memoize } from "../memoize.ts";
import type { XmlElement } from "../xml.ts";
import {
  type Actions,
  DESCRIPTION_PATH,
  type Description,
  parseActions,
  parseDescription,
  type Service,
  type ServiceName,
} from "./description.ts";
import { type Arguments, parseSoapReply, soapEnvelope } from "./soap.ts";

type Tone = "Bass" | "Treble" | "Balance" | "Subwoofer";

/**
 * Every action that may be called. ACT's `GetCurrentState` and its network actions must stay out:
 * their replies hold the Wi-Fi password.
 */
interface AllowedActions extends Record<ServiceName, string> {
  AVTransport: "GetCurrentState" | "GetCurrentTransportActions" | "GetPositionInfo" | "Seek";
  RenderingControl: "GetCurrentState" | `X_${"Get" | "Set"}${Tone}`;
  ACT:
    | `${"Get" | "Set"}${"DevicePowerState" | "LEDConfig" | "AudioConfig" | "TvConfig"}`
    | `${"Get" | "Release"}ConfigurationToken`
    | `${"Apply" | "Cancel"}Changes`
    | "SetFriendlyName";
  GroupControl: "GetGroupUUID" | "GetGroupMemberList" | "GetGroupStatus" | "SetDeviceFriendlyName";
}

/** Calls the UPnP actions of one device, and learns from the device which it has. */
export class UpnpClient {
  readonly description: () => Promise<Description>;
  readonly #actions = new Map<ServiceName, () => Promise<Actions>>();

  constructor(
    private readonly send: SendRequest,
    private readonly port: number,
    private readonly clock: Clock,
  ) {
    this.description = memoize(clock, DESCRIPTION_MAX_AGE_MS, async () =>
      parseDescription(await requestBody(send, { name: "the UPnP description", port, path: DESCRIPTION_PATH })),
    );
  }

  /** Empty if the device lacks the service. */
  actionsOf(name: ServiceName): Promise<Actions> {
    const actions =
      this.#actions.get(name) ?? memoize(this.clock, DESCRIPTION_MAX_AGE_MS, () => this.#readActions(name));
    this.#actions.set(name, actions);
    return actions();
  }

  async offers<Name extends ServiceName>(name: Name, action: AllowedActions[Name]): Promise<boolean> {
    return (await this.actionsOf(name)).has(action);
  }

  /** Fails as UNSUPPORTED, with nothing sent, if the device does not declare the action. */
  async call<Name extends ServiceName>(
    name: Name,
    action: AllowedActions[Name],
    args: Arguments = {},
  ): Promise<XmlElement> {
    const service = await this.#service(name);
    if (!service || !(await this.offers(name, action))) {
      throw new Failure("UNSUPPORTED", "The device does not offer that.", { heosCommand: `${name} ${action}` });
    }
    const reply = await requestBody(this.send, {
      name: `${name} ${action}`,
      port: this.port,
      path: service.controlPath,
      soapAction: `${service.type}#${action}`,
      body: soapEnvelope(service.type, action, args),
      isWrite: !/^(X_)?Get/.test(action),
    });
    return parseSoapReply(action, reply);
  }

  async #service(name: ServiceName): Promise<Service | undefined> {
    return (await this.description()).services.get(name);
  }

  async #readActions(name: ServiceName): Promise<Actions> {
    const path = (await this.#service(name))?.descriptionPath;
    if (!path) return new Map();
    return parseActions(await requestBody(this.send, { name: `the description of ${name}`, port: this.port, path }));
  }
}
