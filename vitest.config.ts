import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Without this, graphql loads once as ESM and once as CommonJS, and each copy rejects the other's types.
  resolve: {
    alias: [
      { find: /^graphql$/, replacement: "graphql/index.js" },
      // Its ES modules work only in a bundler.
      { find: /^graphql-jit$/, replacement: createRequire(import.meta.url).resolve("graphql-jit") },
    ],
  },
  test: {
    include: ["test/**/*.test.ts"],
    exclude: ["test/browser/**", "test/package/**"],
    // The default leaves a core free, which on two cores is half the machine. Tests of the built server mostly wait.
    maxWorkers: availableParallelism() + 1,
    // Loading the server anew for each file takes a third of the time. So files share it, and no stub outlives its test.
    isolate: false,
    restoreMocks: true,
    unstubEnvs: true,
    unstubGlobals: true,
    testTimeout: 30_000,
    hookTimeout: 30_000,
  },
});
