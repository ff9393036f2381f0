import { build } from "vite";

/** Builds the remote into `dist/web`, and returns the files that went in. */
export async function bundleRemote(): Promise<string[]> {
  const results = [await build({ root: "web", logLevel: "warn" })].flat();
  return results
    .flatMap((result) => ("output" in result ? result.output : []))
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
}
