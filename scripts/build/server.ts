import { build } from "esbuild";
import { leaveOutUnused, namedCommonJsExports, oneGraphql } from "./plugins.ts";

/** Bundled CommonJS packages load Node's own modules with `require`, which an ES module lacks. */
const DEFINE_REQUIRE = 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);';

/**
 * Bundles the command and the library with every package that they import, and returns the files that went in.
 * The package then has no dependencies, so a project's own `graphql` cannot get mixed up with ours.
 */
export async function bundleServer(): Promise<string[]> {
  const { metafile } = await build({
    entryPoints: ["src/cli.ts", "src/server.ts"],
    // Every file lies directly in `dist`, which src/package-files.ts relies on.
    outdir: "dist",
    bundle: true,
    // Each `import()` becomes a file of its own, which loads on first use.
    splitting: true,
    platform: "node",
    format: "esm",
    target: "node20.19",
    // graphql's ES modules call each other directly, where its CommonJS goes through a getter each time.
    mainFields: ["module", "main"],
    plugins: [leaveOutUnused, oneGraphql, namedCommonJsExports],
    define: {
      // Otherwise graphql checks on every field whether a second copy of itself is loaded.
      "process.env.NODE_ENV": '"production"',
      "globalThis.process.env.NODE_ENV": '"production"',
      // Yoga only compares its own Request with this one, but reading it makes Node load all of its fetch client.
      "globalThis.Request": "undefined",
    },
    banner: { js: DEFINE_REQUIRE },
    // Node keeps the source in memory. Names stay, so that stack traces can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: "none",
    metafile: true,
    logLevel: "warning",
  });
  return Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
}
