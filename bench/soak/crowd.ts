import { pick, type Random } from "../../src/simulator/random.ts";
import type { Simulator } from "../../src/simulator/simulator.ts";
import { someMutation } from "../../test/scenarios/chaos/actions.ts";
import { VIEWS } from "../../test/scenarios/chaos/views.ts";
import { type Subscriber, subscribe, TRANSPORTS } from "./subscriber.ts";

const MAX_REQUESTS = 100;
const MAX_VISITORS = 30;
const PATIENCES_MS = [50, 3000, 3000, 3000, 3000, 3000, 10_000, 10_000];
const SOURCES = ["Home Server", "Napster", "TuneIn", "Favorites", "History"];
const WORDS = ["rain", "light", "night", "blue", "summer", "café"];
const ITEMS = "items(first: 60) { nodes { id name imageUrl ... on Container { items(first: 5) { nodes { id } } } } }";

/** Clients that come and go: they query, browse, mutate and subscribe, and some leave before their answer. */
export class Crowd {
  /** How often each outcome of a request was seen: OK, LEFT or an error code. */
  readonly outcomes = new Map<string, number>();
  visits = 0;
  readonly #requests = new Set<Promise<void>>();
  readonly #visitors: Subscriber[] = [];
  #serial = 0;

  constructor(
    private readonly url: string,
    private readonly simulator: Simulator,
    private readonly random: Random,
  ) {}

  get requests(): number {
    return [...this.outcomes.values()].reduce((sum, count) => sum + count, 0);
  }

  act(): void {
    const { simulator, random } = this;
    const room = pick(simulator.players, random).name;
    pick(
      [
        () => this.#request("{ players { name volume nowPlaying { title imageUrl(proxied: true) } } groups { name } }"),
        () => this.#request(`{ player(id: "${room}") { inputs { name } queue { items { nodes { title } } } } }`),
        () => this.#request(`{ source(id: "${pick(SOURCES, random)}") { ${ITEMS} } }`),
        () => this.#request(`{ search(text: "${pick(WORDS, random)}") { items(first: 10) { nodes { id } } } }`),
        () => this.#request(someMutation(simulator, random, this.#serial++)),
        () => this.#visit(pick(VIEWS, random).query),
        () => this.#visit(`subscription { events(player: "${room}") { kind at } }`),
        () => this.#visit(`subscription { playerChanged { v${this.visits % 50}: volume } }`),
      ],
      random,
    )();
  }

  async leave(): Promise<void> {
    for (const visitor of this.#visitors.splice(0)) visitor.leave();
    await Promise.all(this.#requests);
  }

  #visit(query: string): void {
    this.visits++;
    this.#visitors.push(subscribe(this.url, pick(TRANSPORTS, this.random), query));
    if (this.#visitors.length > MAX_VISITORS) this.#visitors.shift()?.leave();
  }

  #request(query: string): void {
    if (this.#requests.size >= MAX_REQUESTS) return;
    const request = this.#outcomeOf(query).then((outcome) => {
      this.outcomes.set(outcome, (this.outcomes.get(outcome) ?? 0) + 1);
      this.#requests.delete(request);
    });
    this.#requests.add(request);
  }

  async #outcomeOf(query: string): Promise<string> {
    const signal = AbortSignal.timeout(pick(PATIENCES_MS, this.random));
    try {
      const headers = { "content-type": "application/json" };
      const response = await fetch(this.url, { method: "POST", headers, body: JSON.stringify({ query }), signal });
      const { errors } = (await response.json()) as { errors?: { extensions: { code: string } }[] };
      return errors?.[0]?.extensions.code ?? "OK";
    } catch {
      return signal.aborted ? "LEFT" : "CONNECTION_FAILED";
    }
  }
}
