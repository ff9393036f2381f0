import { describe, expect, it, onTestFinished } from "vitest";
import { systemClock } from "../../../src/clock.ts";
import { upnpAddressOf } from "../../../src/heos/device/device.ts";
import { sendHttp } from "../../../src/heos/device/http.ts";
import { toInputCode } from "../../../src/heos/device/receiver/inputs.ts";
import { MAX_XML_BYTES, parseXml } from "../../../src/heos/device/xml.ts";
import type { PlayerInfo } from "../../../src/heos/protocol/commands/player.ts";
import { HttpPort, type HttpReply } from "../../../src/simulator/device/http-port.ts";
import { WIFI_PASSWORD } from "../../../src/simulator/device/services/act.ts";
import { SERVICE_CREDENTIAL } from "../../../src/simulator/device/services/av-transport.ts";
import { DEVICE_FIELDS, startDevices } from "./support.ts";

describe("requests to a device", () => {
  it("go to the player's own address, whatever a description or a redirect says", async () => {
    const elsewhere = new HttpPort("127.0.0.1", () => ({ status: 200, body: "" }));
    await elsewhere.open();
    onTestFinished(() => elsewhere.close());
    const origin = `http://127.0.0.1:${elsewhere.port}`;
    const { read, simulator } = await startDevices();
    simulator.device("Patio").upnp.override = (_, usual) => {
      const { status, body } = usual() as HttpReply;
      return {
        status,
        body: body.replace(/URL>\//g, `URL>${origin}/`).replace("<device>", `<URLBase>${origin}</URLBase><device>`),
      };
    };
    simulator.device("Living Room").upnp.override = () => ({ status: 302, body: "", headers: { location: origin } });
    expect(await read("Patio", "poweredOn")).toEqual({ poweredOn: true });
    expect(await read("Living Room", "poweredOn")).toEqual({ poweredOn: null });
    expect(elsewhere.requests).toEqual([]);
  });

  it("never go to port 23", async () => {
    // Already aborted, so that nothing is dialled even if this check were lost.
    const sending = sendHttp("127.0.0.1", { name: "a page", port: 23, path: "/" }, systemClock, AbortSignal.abort());
    await expect(sending).rejects.toMatchObject({ code: "UNSUPPORTED", message: expect.stringContaining("port 23") });
  });

  it("use port 60006 of an address that only this player has", () => {
    const player = (pid: number, ip: string | null) => ({ pid, ip, upnpPort: null }) as PlayerInfo;
    const players = [player(1, "127.0.0.11"), player(2, "127.0.0.12"), player(3, "127.0.0.12"), player(4, null)];
    expect(players.map((each) => upnpAddressOf(each, players))).toEqual([
      { host: "127.0.0.11", port: 60006 },
      null,
      null,
      null,
    ]);
  });

  it("never select an input whose code is another command", () => {
    expect(["98", "up", "ON", "MUOFF", "QUICK1", "CD\rPWON", "CD?x"].map(toInputCode)).toEqual(Array(7).fill(null));
    expect(["8K", "Media Player", "GAME1"].map(toInputCode)).toEqual(["8K", "MPLAY", "GAME1"]);
  });
});

describe("replies of a device", () => {
  it("give no credential to a result or a log, even in a fault or a damaged document", async () => {
    const { send, clock, simulator, logs, mutate } = await startDevices();
    const results: unknown[] = [await clock.until(send(`{ players { ${DEVICE_FIELDS} } }`))];
    for (const status of [500, 200]) {
      simulator.device("Kitchen").upnp.override = ({ name }, usual) =>
        name === "Seek"
          ? { status, body: `<errorDescription ${WIFI_PASSWORD}>${SERVICE_CREDENTIAL}</${WIFI_PASSWORD}>` }
          : usual();
      results.push(await mutate('seek(player: "Kitchen", positionMs: 1000) { id }'));
    }
    expect(results).toMatchObject([{ data: {} }, { codes: ["HEOS_ERROR"] }, { codes: ["HEOS_ERROR"] }]);
    expect(JSON.stringify([results, logs])).not.toMatch(new RegExp(`${WIFI_PASSWORD}|${SERVICE_CREDENTIAL}`));
    const actions = simulator.players.flatMap(({ name }) =>
      simulator.device(name).upnp.requests.map(({ soapAction }) => soapAction),
    );
    expect(actions).toContain("urn:schemas-denon-com:service:ACT:1#GetAudioConfig");
    expect(actions).not.toContain("urn:schemas-denon-com:service:ACT:1#GetCurrentState");
  });

  it("are dropped when they are too large", async () => {
    const { mutate, simulator } = await startDevices();
    simulator.device("Patio").upnp.override = () => ({ status: 200, body: " ".repeat(MAX_XML_BYTES + 1) });
    expect((await mutate('setPower(player: "Patio", on: true) { id }')).message).toBe(
      "The device's reply is too large.",
    );
  });

  it("expand no entity, are bounded in depth, and are refused when cut short", () => {
    expect(() => parseXml('<!DOCTYPE a [<!ENTITY b "text">]><a>&b;</a>')).toThrow("document type");
    expect(() => parseXml(`${"<a>".repeat(40)}${"</a>".repeat(40)}`)).toThrow("too deeply");
    expect(() => parseXml("<zone><limit>-2")).toThrow("not well-formed");
    expect(parseXml("<a>&b; &amp;lt; R&B\u0001 &#233;<![CDATA[<&amp;>]]></a>").text).toBe("&b; &lt; R&B é<&amp;>");
  });
});
