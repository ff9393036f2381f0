import { Failure, quote } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";
import { decodeId, type IdType, wrongType } from "./encoding.ts";

export interface Labels {
  readonly ids: readonly string[];
  readonly name: string;
  readonly number?: number;
  /** Other names that it answers to, if no candidate has the wanted one as its own. */
  readonly aliases?: readonly string[];
}

/** Normalises a name for comparison, ignoring letter case, outer spaces and Unicode form. */
export function foldName(name: string): string {
  return name.normalize("NFKC").trim().toUpperCase().toLowerCase().normalize("NFKC");
}

const collator = new Intl.Collator("en", { numeric: true });

export function compareNames(a: string, b: string): number {
  return collator.compare(a, b);
}

/** Finds the one candidate that `reference` names by id, name or HEOS number. */
export function findByReference<T>(
  type: IdType,
  reference: string,
  candidates: readonly T[],
  labelsOf: (candidate: T) => Labels,
): T | null {
  const id = decodeId(reference);
  if (id && id.type !== type) throw wrongType(reference, id.type, `a ${type}`);
  if (id) return candidates.find((candidate) => labelsOf(candidate).ids.includes(reference)) ?? null;
  return findByName(type.toLowerCase(), reference, candidates, labelsOf);
}

/** The closest kind of match that any candidate makes decides. Throws if several candidates make it. */
export function findByName<T>(
  what: string,
  wanted: string,
  candidates: readonly T[],
  labelsOf: (candidate: T) => Labels,
): T | null {
  const labelled = candidates.map((candidate) => ({ candidate, ...labelsOf(candidate) }));
  const folded = foldName(wanted);
  const closestFirst: ((labels: Labels) => boolean)[] = [
    ({ name, number }) => name === wanted || number?.toString() === folded,
    ({ name }) => foldName(name) === folded,
    ({ name }) => isSpeltAlike(name, wanted),
    ({ aliases = [] }) => aliases.some((alias) => foldName(alias) === folded),
    ({ aliases = [] }) => aliases.some((alias) => isSpeltAlike(alias, wanted)),
  ];
  for (const fits of closestFirst) {
    const [match, ...others] = labelled.filter(fits);
    if (!match) continue;
    if (others.length === 0) return match.candidate;
    const listed = [match, ...others].slice(0, 20).map(({ name, ids }) => `${quote(name)} (id ${ids[0]})`);
    throw badInput(`${quote(wanted)} fits more than one ${what}: ${listed.join(", ")}. Use an id.`);
  }
  return null;
}

const looseCollator = new Intl.Collator("en", { sensitivity: "base", ignorePunctuation: true });

/**
 * Whether two names differ only in accents, punctuation and spaces, which keyboards and phones type differently. Their
 * numbers must be the same, so that "Scene 1.5" is not "Scene 15".
 */
export function isSpeltAlike(a: string, b: string): boolean {
  // These stand in for an apostrophe, but count as letters or symbols.
  const [left = "", right = ""] = [a, b].map((name) => name.replace(/[`´ʼ]/g, "'"));
  const numbersIn = (name: string): string | undefined => name.match(/\d+/g)?.join();
  const isBlank = looseCollator.compare(left, "") === 0;
  return !isBlank && looseCollator.compare(left, right) === 0 && numbersIn(left) === numbersIn(right);
}

export function notFound(what: string, reference: string, known: readonly string[] = []): Failure {
  const hint = known.length > 0 ? ` Known: ${known.slice(0, 20).map(quote).join(", ")}.` : "";
  return new Failure("NOT_FOUND", `There is no ${what} ${quote(reference)}.${hint}`);
}
