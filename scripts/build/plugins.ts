import { createRequire } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

/** graphql-jit names some of graphql's CommonJS files, which would bring in a second copy of graphql. */
export const oneGraphql: Plugin = {
  name: "one-graphql",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^graphql\/.*\.js$/ }, ({ path, kind, resolveDir }) =>
      bundler.resolve(path.replace(/\.js$/, ".mjs"), { kind, resolveDir }),
    ),
};

/** What bundled packages import and this server never calls, by the package that imports it. */
const UNUSED: Readonly<Record<string, readonly string[]>> = {
  // For an option that is off here. It would load a whole JSON Schema validator.
  "graphql-jit": ["fast-json-stringify"],
  // These would load OpenTelemetry, among others.
  "prom-client": ["./lib/cluster", "./lib/defaultMetrics", "./lib/pushgateway", "./lib/summary"],
  // Yoga makes no requests here, and takes no multipart ones.
  "@whatwg-node/node-fetch": ["./fetch.js", "@fastify/busboy"],
  // For logging from a worker thread.
  pino: ["thread-stream"],
};

/** Replaces each of those with a function that throws, which makes the server start sooner. */
export const leaveOutUnused: Plugin = {
  name: "leave-out-unused",
  setup(bundler) {
    const stub = fileURLToPath(new URL("left-out.ts", import.meta.url));
    bundler.onResolve({ filter: /./ }, ({ path, importer }) => {
      const [, owner = ""] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(importer.replaceAll("\\", "/")) ?? [];
      return UNUSED[owner]?.includes(path) ? { path: stub } : undefined;
    });
  },
};

/**
 * In Node, `await import("a-commonjs-package")` has named exports. From esbuild it has only a default, so code that
 * type-checks and passes its tests would fail in the bundle. This gives such a package its names back.
 */
export const namedCommonJsExports: Plugin = {
  name: "named-commonjs-exports",
  setup(bundler) {
    const namespace = "commonjs";
    bundler.onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir }) => {
      if (kind !== "dynamic-import") return undefined;
      const found = await bundler.resolve(path, { kind: "import-statement", resolveDir });
      const isFile = found.errors.length === 0 && !found.external;
      return isFile && (await isCommonJs(found.path)) ? { path, namespace, pluginData: found.path } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace }, ({ pluginData: file }) => {
      const names = Object.keys(createRequire(file)(file)).filter((name) => name !== "default");
      const named = names.map((name, index) => {
        const quoted = JSON.stringify(name);
        return `const _${index} = all[${quoted}]; export { _${index} as ${quoted} };`;
      });
      const contents = [`const all = require(${JSON.stringify(file)}); export default all;`, ...named].join("\n");
      return { contents, resolveDir: dirname(file) };
    });
  },
};

async function isCommonJs(file: string): Promise<boolean> {
  const { metafile } = await build({
    entryPoints: [file],
    format: "esm",
    write: false,
    metafile: true,
    logLevel: "error",
  });
  return Object.values(metafile.inputs).some(({ format }) => format === "cjs");
}
