import type { Frame } from "../../src/simulator/wire/frames.ts";
import type { TestHouse } from "../support/house.ts";

/** Runs one mutation field while test time passes. Gives its result, the codes of its errors, and how long it took. */
export async function mutate({ send, clock }: Pick<TestHouse, "send" | "clock">, field: string) {
  const startedAt = clock.monotonic();
  const { data, errors = [] } = await clock.until(send(`mutation { result: ${field} }`));
  return {
    result: data?.result,
    codes: errors.map(({ extensions }) => extensions.code),
    message: errors[0]?.message,
    ms: clock.monotonic() - startedAt,
  };
}

/** Changes the payload of every reply to `command` from now on. */
export function editPayload<Payload>({ simulator }: TestHouse, command: string, edit: (payload: Payload) => unknown) {
  return simulator.override(command, (exchange) =>
    exchange.proceed((frame: Frame) => ({ ...frame, payload: edit(frame.payload as Payload) })),
  );
}

/** The first hit of a track search in the music service, and the container of all hits. */
export async function findTrack({ run, clock }: Pick<TestHouse, "run" | "clock">, text: string) {
  const query = `query ($text: String!) { source(id: "Napster") { search(text: $text, by: "Track") {
    items { nodes { id name } } all { id }
  } } }`;
  const { items, all } = (await clock.until(run(query, { text }))).source.search;
  return {
    hits: items.nodes as { id: string; name: string }[],
    hit: items.nodes[0] as { id: string; name: string },
    all,
  };
}
