import { describe, expect, it } from "vitest";
import { startHouse } from "../support/house.ts";
import { JSON_BODY, rawRequest } from "../support/raw.ts";

const EVENTS = { accept: "text/event-stream" };

async function start() {
  const house = await startHouse({ server: { token: "admin-s3cret", readToken: "read-s3cret" } });
  const ask = (token: string) => rawRequest(`${house.origin}/ticket`, { authorization: `Bearer ${token}` }, "", "POST");
  const urlWithTicket = async (query = "{ system { status } }") => {
    const { ticket } = JSON.parse((await ask("admin-s3cret")).body);
    return `${house.url}?${new URLSearchParams({ query, ticket })}`;
  };
  return { ...house, ask, urlWithTicket };
}

describe("a ticket", () => {
  it("opens one stream, and is never logged", async () => {
    const { urlWithTicket, logs } = await start();
    const url = await urlWithTicket();
    expect(await rawRequest(url, EVENTS)).toMatchObject({ status: 200, body: expect.stringContaining("CONNECTED") });
    expect(await rawRequest(url, EVENTS)).toMatchObject({ status: 401, body: expect.stringContaining("POST /ticket") });
    expect(logs.join()).not.toContain(new URL(url).searchParams.get("ticket"));
  });

  it("lasts a minute", async () => {
    const { urlWithTicket, clock } = await start();
    const [early, late] = [await urlWithTicket(), await urlWithTicket()];
    await clock.leap(59_000);
    expect((await rawRequest(early, EVENTS)).status).toBe(200);
    await clock.leap(1000);
    expect((await rawRequest(late, EVENTS)).status).toBe(401);
  });

  it("is given only for a token, and is no token itself", async () => {
    const { ask, url, origin } = await start();
    expect((await ask("wrong")).status).toBe(401);
    const { ticket } = JSON.parse((await ask("read-s3cret")).body);
    expect((await ask(ticket)).status).toBe(401);
    expect((await rawRequest(`${origin}/metrics?ticket=${ticket}`, EVENTS)).status).toBe(401);
    expect((await rawRequest(`${url}?query={__typename}&ticket=read-s3cret`, EVENTS)).status).toBe(401);
  });

  it("runs no mutation", async () => {
    const { urlWithTicket, commands } = await start();
    const query = 'mutation { stop(player: "Kitchen") { id } }';
    expect((await rawRequest(await urlWithTicket(query), EVENTS)).body).toContain("from a POST request");
    const posted = await rawRequest(await urlWithTicket(), { ...EVENTS, ...JSON_BODY }, JSON.stringify({ query }));
    expect([posted.status, commands()]).toEqual([401, []]);
  });
});
