import { Failure, quote } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";
import { decodeId, type IdType, wrongType } from "./encoding.ts";

export interface Labels {
  readonly ids: readonly string[];
  readonly name: string;
  readonly number?: number;
}

/** The form in which names are compared: whatever their letter case, outer spaces or Unicode normal form. */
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

  const wanted = foldName(reference);
  const matches = candidates.filter((candidate) => {
    const { name, number } = labelsOf(candidate);
    return foldName(name) === wanted || number?.toString() === wanted;
  });
  if (matches.length <= 1) return matches[0] ?? null;
  const listed = matches.map(labelsOf).map(({ name, ids }) => `${quote(name)} (id ${ids[0]})`);
  throw badInput(`${quote(reference)} fits more than one ${type.toLowerCase()}: ${listed.join(", ")}. Use an id.`);
}

export function notFound(what: string, reference: string, known: readonly string[] = []): Failure {
  const hint = known.length > 0 ? ` Known: ${known.slice(0, 20).map(quote).join(", ")}.` : "";
  return new Failure("NOT_FOUND", `There is no ${what} ${quote(reference)}.${hint}`);
}
