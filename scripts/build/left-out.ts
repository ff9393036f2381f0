/** Stands in for a package that a bundled one imports and never calls. */
export default function leftOut(): never {
  throw new Error("This package was left out of the bundle: see scripts/build/plugins.ts");
}
