import { rm, writeFile } from "node:fs/promises";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { renderGraphiql } from "./build/graphiql.ts";
import { licenseNotices } from "./build/licenses.ts";
import { bundleRemote } from "./build/remote.ts";
import { bundleServer } from "./build/server.ts";

// Makes `dist`, which is all that the package needs at run time. Run it from the project's root.

await rm("dist", { recursive: true, force: true });
const [serverInputs, remoteInputs, graphiql] = await Promise.all([
  bundleServer(),
  bundleRemote(),
  promisify(gzip)(renderGraphiql()),
]);
await writeFile("dist/graphiql.html.gz", graphiql);
await writeFile(
  "dist/THIRD-PARTY-LICENSES.txt",
  await licenseNotices([...serverInputs, ...remoteInputs, "node_modules/@graphql-yoga/render-graphiql/package.json"]),
);
