import { notify } from "../ui/notices.tsx";

/** Saving replaces a namesake without a word, so check first. Tells the user if the name is taken. */
export function checkNameIsFree(name: string, others: readonly { readonly name: string }[]): boolean {
  const namesake = others.find((other) => fold(other.name) === fold(name));
  if (namesake) notify("problem", `The name “${namesake.name}” is taken.`);
  return !namesake;
}

function fold(name: string): string {
  return name.normalize("NFKC").toUpperCase();
}
