import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import { getIntrospectionQuery } from "graphql";
import { describe, expect, it } from "vitest";
import { startHouse, type TestHouse } from "../support/house.ts";
import { openSocket } from "../support/raw.ts";

// Long aliases make each update large, so that a few hundred fill the kernel's buffers.
const PADDING = `${"x".repeat(60_000)}: __typename`;
const LIVE = `subscription { player(id: "Patio") { volume ${PADDING} } }`;
const EVENTS = `subscription { events(kinds: [VOLUME_CHANGED]) { ${PADDING} ... on VolumeChangedEvent { volume } } }`;
const CHANGES = 600;

/** Turns the knob again and again, each time once a client that does read has seen the turn before. */
async function keepTurning({ subscribe, simulator, clock }: TestHouse, operation: string) {
  const quick = subscribe(operation);
  await clock.settle();
  for (let turn = 1; turn <= CHANGES; turn++) {
    const level = turn === CHANGES ? 100 : turn % 2;
    simulator.turnKnob("Patio", level);
    await quick.until((data) => (data.player ?? data.events).volume === level);
  }
}

async function stalledSocket({ url, clock }: TestHouse, operation: string) {
  const slow = await openSocket(url);
  slow.subscribe("1", operation);
  await clock.settle();
  slow.socket.pause();
  return slow;
}

async function stalledStream({ url }: TestHouse, query: string) {
  const headers = { accept: "text/event-stream", "content-type": "application/json" };
  const [response] = await once(
    request(url, { method: "POST", headers, agent: false }).end(JSON.stringify({ query })),
    "response",
  );
  return response as IncomingMessage;
}

describe("a client that stops reading", () => {
  it("delays nobody, and skips to the newest value on a WebSocket", async () => {
    const house = await startHouse();
    const slow = await stalledSocket(house, LIVE);
    await keepTurning(house, LIVE);
    slow.socket.resume();
    await slow.message(({ payload }) => payload?.data.player.volume === 100);
    expect(slow.messages.length).toBeLessThan(CHANGES / 2);
  });

  it("delays nobody, and skips to the newest value over server-sent events", async () => {
    const house = await startHouse();
    const slow = await stalledStream(house, LIVE);
    await keepTurning(house, LIVE);
    let received = "";
    for await (const chunk of slow) {
      received += chunk;
      if (received.slice(-200_000).includes('"volume":100')) break;
    }
    expect(received.split("event: next").length).toBeLessThan(CHANGES / 2);
  });

  it("gets its events without a gap, then LIMIT_EXCEEDED and the end, on a WebSocket", async () => {
    const house = await startHouse();
    const slow = await stalledSocket(house, EVENTS);
    await keepTurning(house, EVENTS);
    slow.socket.resume();
    const { payload } = await slow.message(({ type }) => type === "error");
    expect(payload).toEqual([
      { message: expect.stringContaining("unread events"), extensions: { code: "LIMIT_EXCEEDED" } },
    ]);
    const levels = slow.messages
      .filter(({ type }) => type === "next")
      .map((message) => message.payload.data.events.volume);
    expect(levels).toEqual(levels.map((_, index) => (index + 1) % 2));
  });

  it("gets LIMIT_EXCEEDED and the end of its events over server-sent events", async () => {
    const house = await startHouse();
    const slow = await stalledStream(house, EVENTS);
    await keepTurning(house, EVENTS);
    expect((await text(slow)).slice(-300)).toMatch(/"code":"LIMIT_EXCEEDED".*event: complete/s);
  });

  it("is closed when it keeps asking for more", async () => {
    const house = await startHouse();
    const slow = await stalledSocket(house, "{ __typename }");
    for (let id = 2; id < 200; id++) slow.subscribe(String(id), getIntrospectionQuery());
    await house.clock.settle();
    slow.socket.resume();
    expect(await slow.closed).toEqual({ code: 1013, reason: expect.stringContaining("unread bytes on one WebSocket") });
  });

  it("is dropped within a minute if it answers no ping", async () => {
    const house = await startHouse();
    await stalledSocket(house, LIVE);
    await house.subscribe(LIVE).next();
    expect(await house.metric("subscribers")).toBe(2);
    await house.clock.advance(60_000);
    expect(await house.metric("subscribers")).toBe(1);
  });
});
