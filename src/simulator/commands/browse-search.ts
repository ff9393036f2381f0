import type { Criterion, Item } from "../library/media.ts";
import { SEARCHED_TRACKS, search, TRACK_SCID } from "../library/search.ts";
import { ErrorId, Refusal, refuse } from "../wire/refusal.ts";
import { yesNo } from "../wire/text.ts";
import { pagingOf } from "./browse.ts";
import { type Handlers, page, type Request } from "./handler.ts";
import { itemPayload } from "./payloads.ts";

interface Findings {
  readonly items: Item[];
  readonly stats: string[];
  readonly errors: string[];
  count: number;
}

function criterionPayload({ name, scid, wildcard }: Criterion, hasPrefix: boolean): object {
  const playAll = hasPrefix && scid === TRACK_SCID && { playable: "yes", cid: SEARCHED_TRACKS };
  return { name, scid, wildcard: yesNo(wildcard), ...playAll };
}

/** A source that fails is listed in `errors`, and the others are still searched. */
function searchAll(request: Request, text: string, sids: readonly number[], scids: readonly number[]): Findings {
  const findings: Findings = { items: [], stats: [], errors: [], count: 0 };
  for (const sid of sids) {
    try {
      const source = request.house.library.open(sid);
      for (const criterion of source.criteria?.filter(({ scid }) => scids.includes(scid)) ?? []) {
        const found = search(criterion, text);
        const returned = found.slice(0, pagingOf(request, source).cap);
        findings.items.push(...returned);
        findings.stats.push(`(${sid},${criterion.scid},${returned.length},${found.length})`);
        findings.count += found.length;
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      findings.errors.push(`(${sid},0,${error.syserrno ?? error.eid})`);
    }
  }
  return findings;
}

export const searchCommands: Handlers = {
  "browse/get_search_criteria": ({ command, house, quirks }) => ({
    payload: (house.library.open(command.id("sid")).criteria ?? []).map((criterion) =>
      criterionPayload(criterion, !quirks.omitsHitsPrefix),
    ),
  }),

  "browse/search": (request) => {
    const { command, house } = request;
    const source = house.library.open(command.id("sid"));
    const scid = command.id("scid");
    const criterion = source.criteria?.find((offered) => offered.scid === scid) ?? refuse(ErrorId.badId);
    return page(command, search(criterion, command.text("search")), pagingOf(request, source));
  },

  "browse/multi_search": (request) => {
    const { command, house, quirks } = request;
    if (!house.quirks.multiSearch) refuse(ErrorId.unknownCommand);
    const searchable = house.library.sources.filter(({ criteria }) => criteria);
    const everyScid = new Set(searchable.flatMap(({ criteria = [] }) => criteria.map(({ scid }) => scid)));
    const sids = command.has("sid") ? command.ids("sid") : searchable.map(({ sid }) => sid);
    const scids = command.has("scid") ? command.ids("scid") : [...everyScid];
    const { items, stats, errors, count } = searchAll(request, command.text("search"), sids, scids);
    const asked = `search=${command.raw("search")}&sid=${sids.join()}&scid=${scids.join()}`;
    return {
      message: `${asked}&returned=${items.length}&count=${count}&stats=${stats.join()}&errno=${errors.join()}`,
      payload: items.map((item) => itemPayload(house, item, quirks)),
    };
  },
};
