import { defineConfig } from "vite";

const SERVER = "http://127.0.0.1:4000";

export default defineConfig({
  // Relative addresses, so that a proxy can serve the remote under any path.
  base: "./",
  build: { outDir: "../dist/web", emptyOutDir: true },
  server: { proxy: { "/graphql": { target: SERVER, ws: true }, "/artwork": SERVER } },
});
