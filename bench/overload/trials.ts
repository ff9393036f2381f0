import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { getIntrospectionQuery } from "graphql";
import type WebSocket from "ws";
import { LIMITS } from "../../src/errors/limits.ts";
import { HEADERS, inBatches, metric, openSocket, post, subscribe } from "../harness/clients.ts";
import { format } from "../harness/figures.ts";
import type { Running, Speakers, Stage } from "../harness/stage.ts";

interface Setting {
  readonly stage: Stage;
  readonly speakers: Speakers;
  readonly server: Running;
}

/** Says what came of it, and throws if the limit did not hold. */
type Trial = (setting: Setting) => Promise<string>;
type Name = keyof typeof LIMITS;

const tenTimes = (name: Name): number => LIMITS[name].most * 10;
const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join(" ");
const watch = (name: string, padding = 0): string =>
  `subscription ${name} { players { name volume } } #${"x".repeat(padding)}`;

function tally(name: Name, answers: readonly string[]): string {
  const refused = answers.filter((answer) => answer.includes(LIMITS[name].of)).length;
  if (refused === 0) throw new Error(`Nothing was refused for ${name}: ${answers.at(-1)?.slice(0, 300)}`);
  return `${format(refused)} of ${format(answers.length)} refused`;
}

function oneRequest(name: Name, query: string): Trial {
  return async ({ server }) => tally(name, [await (await post(server, query)).text()]);
}

/** Sends `count` operations, one full WebSocket after the other, and gives the first answer to each. */
async function manyOperations(
  { stage, server }: Setting,
  count: number,
  queryOf: (index: number) => string,
  perSocket = 200,
): Promise<string[]> {
  const answers: string[] = [];
  for (let start = 0; start < count; start += perSocket) {
    const socket = await openSocket(stage, server);
    socket.on("message", (data) => !String(data).includes('"complete"') && answers.push(String(data).slice(0, 300)));
    const end = Math.min(count, start + perSocket);
    for (let index = start; index < end; index++) subscribe(socket, queryOf(index), String(index));
    while (answers.length < end) await once(socket, "message");
  }
  return answers;
}

/** Sends `count` operations without waiting, and gives the first answers once there are `enough`. */
async function allAtOnce(
  { stage, server }: Setting,
  count: number,
  queryOf: (index: number) => string,
  enough: number,
): Promise<string[]> {
  const answers: string[] = [];
  const sockets: WebSocket[] = [];
  await inBatches(Math.ceil(count / 200), async () => sockets.push(await openSocket(stage, server)));
  return new Promise((resolve) => {
    for (const socket of sockets) {
      socket.on(
        "message",
        (data) => !String(data).includes('"complete"') && answers.push(String(data)) === enough && resolve(answers),
      );
    }
    for (let index = 0; index < count; index++)
      subscribe(sockets[index % sockets.length] as WebSocket, queryOf(index), String(index));
  });
}

/** The container of 5,000 tracks. */
async function archiveId(server: Running): Promise<string | undefined> {
  const query =
    '{ source(id: "Home Server") { items { nodes { ... on Browsable { items { nodes { id name } } } } } } }';
  return /"id":"([^"]+)","name":"The Archive"/.exec(await (await post(server, query)).text())?.[1];
}

const CYCLE = (fields: string): string => `{ players { group { players { group { players { ${fields} } } } } } }`;

export const TRIALS: Readonly<Record<Name, Trial>> = {
  messageBytes: async (setting) => {
    const query = `{ __typename } #${"x".repeat(tenTimes("messageBytes"))}`;
    const socket = await openSocket(setting.stage, setting.server);
    subscribe(socket, query);
    const [code] = await once(socket, "close");
    return `${await oneRequest("messageBytes", query)(setting)}; close code ${code}`;
  },
  tokens: oneRequest("tokens", `{ nodes(ids: [${"[]".repeat(tenTimes("tokens") / 2)}]) { id } }`),
  // Ten times as many would be over the limit of tokens first.
  selections: oneRequest("selections", `{ players { ${times(tenTimes("selections") - 10, () => "id")} } }`),
  depth: oneRequest(
    "depth",
    `{ players { ${"queue { player { ".repeat(tenTimes("depth") / 2)} id ${"} } ".repeat(tenTimes("depth") / 2)} } }`,
  ),
  aliases: oneRequest("aliases", `{ ${times(tenTimes("aliases"), (index) => `a${index}: __typename`)} }`),
  cost: oneRequest("cost", CYCLE(times(61, (index) => `a${index}: name`))),
  openCost: async (setting) => {
    const tracks = `items(first: 1000) { nodes { ${times(95, (index) => `a${index}: id`)} } }`;
    const query = `{ container(id: "${await archiveId(setting.server)}") { ${tracks} } }`;
    await setting.speakers.call("setQuirks", { latencyMs: 100 });
    const count = Math.ceil(tenTimes("openCost") / 95_000);
    const answers = Array.from({ length: count }, async () =>
      (await (await post(setting.server, query)).text()).slice(0, 300),
    );
    return tally("openCost", await Promise.all(answers));
  },
  commandsPerOperation: async (setting) => {
    await setting.speakers.call("setQuirks", { pageCap: 1 });
    const inside = (inner: string, first = 5): string =>
      `... on Browsable { items(first: ${first}) { nodes { name ${inner} } } }`;
    const outcome = await oneRequest(
      "commandsPerOperation",
      `{ source(id: "Home Server") { ${inside(inside(inside("", 1000), 12), 4)} } }`,
    )(setting);
    return `${outcome}, after ${(await setting.speakers.call("takeTraffic")).filter(({ command }) => command === "browse/browse").length} reads`;
  },
  waitingCommands: async (setting) => {
    await setting.speakers.call("setQuirks", { latencyMs: 2000 });
    const count = tenTimes("waitingCommands");
    return tally(
      "waitingCommands",
      await allAtOnce(setting, count, () => 'mutation { stop(player: "Patio") { id } }', count),
    );
  },
  connections: async ({ stage, server }) => {
    const [host, port] = server.address.split(":");
    const answers: string[] = [];
    await inBatches(tenTimes("connections"), async (index) => {
      // Several source addresses, since one has too few ports.
      const socket = connect({ host, port: Number(port), localAddress: `127.0.0.${2 + (index % 8)}` }).on(
        "error",
        () => {},
      );
      socket.write("GET /healthz HTTP/1.1\r\nhost: localhost\r\n\r\n");
      const answer = await new Promise<string>((resolve) =>
        socket.once("data", (data) => resolve(String(data))).once("close", () => resolve("")),
      );
      answers.push(answer);
      // The server keeps an idle connection for five seconds, which is long enough for its limit to fill.
      if (answer.includes("200 OK")) stage.onEnd(() => socket.destroy());
      else socket.destroy();
    });
    return tally("connections", answers);
  },
  openRequestBytes: async (setting) => {
    const query = watch("Large", 120_000);
    return tally(
      "openRequestBytes",
      await manyOperations(setting, Math.ceil(tenTimes("openRequestBytes") / query.length), () => query),
    );
  },
  operationsPerSocket: async (setting) => {
    const count = tenTimes("operationsPerSocket");
    return tally("operationsPerSocket", await manyOperations(setting, count, () => watch("Same"), count));
  },
  distinctSubscriptions: async (setting) =>
    tally(
      "distinctSubscriptions",
      await manyOperations(setting, tenTimes("distinctSubscriptions"), (index) => watch(`S${index}`)),
    ),
  subscriptionText: async (setting) => {
    // Text that is all tokens takes the most memory once it is parsed.
    const dense = (index: number): string =>
      `subscription S${index} { events(kinds: [${"PROGRESS ".repeat(1000)}]) { kind } } ${"#\n".repeat(5000)}`;
    const count = Math.ceil(tenTimes("subscriptionText") / dense(0).length);
    return tally("subscriptionText", await allAtOnce(setting, count, dense, count - 50));
  },
  unreadEventBytes: async ({ stage, server, speakers }) => {
    const sockets: WebSocket[] = [];
    const query = `subscription { events { ${"x".repeat(1000)}: kind } }`;
    await inBatches(20, async () => sockets.push(await openSocket(stage, server)));
    for (const socket of sockets) subscribe(socket, query);
    while ((await metric(server, "subscribers")) < sockets.length);
    for (const socket of sockets) socket.pause();
    // The kernel's buffers take the first megabytes.
    await speakers.call("flood", tenTimes("unreadEventBytes") / 1000 + 20_000);
    while ((await metric(server, "subscribers")) > 0);
    const ends = sockets.map(
      (socket) =>
        new Promise<string>((resolve) =>
          socket.on("message", (data) => String(data).includes('"error"') && resolve(String(data))).resume(),
        ),
    );
    return tally("unreadEventBytes", await Promise.all(ends));
  },
  unreadSocketBytes: async ({ stage, server }) => {
    const socket = await openSocket(stage, server);
    socket.pause();
    const ping = JSON.stringify({ type: "ping", payload: { echo: "x".repeat(100_000) } });
    for (let index = 0; index < 100; index++) subscribe(socket, getIntrospectionQuery(), String(index));
    for (let bytes = 0; bytes < tenTimes("unreadSocketBytes"); bytes += ping.length)
      await new Promise((sent) => socket.send(ping, sent));
    socket.resume();
    const [code, reason] = await once(socket, "close");
    return `${tally("unreadSocketBytes", [String(reason)])}; close code ${code}`;
  },
  failedTokenAttempts: async ({ server }) => {
    const answers: string[] = [];
    for (let guess = 0; guess < tenTimes("failedTokenAttempts"); guess++) {
      const headers = { ...HEADERS, authorization: `Bearer guess${guess}` };
      const sent = request(`http://${server.address}/graphql`, {
        method: "POST",
        headers,
        localAddress: "127.0.0.2",
      }).end("{}");
      answers.push(await text((await once(sent, "response"))[0]));
    }
    return tally("failedTokenAttempts", answers);
  },
  scenes: async (setting) =>
    tally(
      "scenes",
      await manyOperations(setting, tenTimes("scenes"), (index) => `mutation { saveScene(name: "${index}") { id } }`),
    ),
  schedules: async (setting) => {
    await (await post(setting.server, 'mutation { saveScene(name: "Morning") { id } }')).text();
    const save = (index: number): string =>
      `mutation { saveSchedule(schedule: { name: "${index}", scene: "Morning", time: "7:30", enabled: false }) { id } }`;
    return tally("schedules", await manyOperations(setting, tenTimes("schedules"), save));
  },
  triggers: async (setting) => {
    const create = (index: number): string =>
      `mutation { createTrigger(name: "${index}", mutation: "mutation { pauseAll { id } }") { path } }`;
    return tally("triggers", await manyOperations(setting, tenTimes("triggers"), create));
  },
  waitingAnnouncements: async (setting) => {
    const announce = (): string => 'mutation { announce(players: ["Patio"], url: "http://127.0.0.1/bell.mp3") { id } }';
    const count = tenTimes("waitingAnnouncements");
    return tally(
      "waitingAnnouncements",
      await allAtOnce(setting, count, announce, count - LIMITS.waitingAnnouncements.most - 1),
    );
  },
};
