import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { clientFor } from "../support/client.ts";
import { temporaryFolder } from "../support/folders.ts";
import { H2C_OFFER, JSON_BODY, rawRequest } from "../support/raw.ts";
import { CHECKOUT, emptyProject, install, nodesOfVersions, run, withDemo } from "./support.ts";

const NODE_VERSIONS = [20, 22, 24];
/** Installed one after the other, in the same project. */
const NEIGHBOURS = [[], ["graphql@16"], ["graphql@17", "urql"]];

async function tarball() {
  const folder = await temporaryFolder();
  await run(CHECKOUT, "npm", "pack", "--pack-destination", folder);
  return join(folder, (await readdir(folder))[0] ?? "");
}

/** Installs what is committed, and not the work tree. */
const gitUrl = async () => `git+${pathToFileURL(CHECKOUT).href}`;

async function checkFiles(project: string) {
  expect((await readdir(join(project, "node_modules"))).filter((name) => name[0] !== ".")).toEqual(["heos-graphql"]);
  const installed = join(project, "node_modules", "heos-graphql");
  const files = await readdir(installed, { recursive: true });
  const outsideDist = files.filter((name) => !/^dist\b/.test(name));
  expect(outsideDist.sort()).toEqual(["LICENSE", "README.md", "package.json", "possible-types.json", "schema.graphql"]);
  expect(files.filter((name) => /^dist.*(\.test\.|\.tsx$|\.map$)/.test(name))).toEqual([]);
  expect(await readFile(join(installed, "schema.graphql"), "utf8")).toContain("type Player");

  const licenses = await readFile(join(installed, "dist/THIRD-PARTY-LICENSES.txt"), "utf8");
  for (const name of ["graphql", "graphql-yoga", "@pothos/core", "graphql-ws", "node-ssdp", "react"])
    expect(licenses).toMatch(new RegExp(`^${name} [\\d.]+ \\(\\w+\\)\n\n[^]{0,300}Copyright`, "m"));
}

async function checkTypes(project: string) {
  await writeFile(
    join(project, "use.ts"),
    `import * as everything from "heos-graphql";
    const server: everything.Server = await everything.createServer({ demo: true, port: 0, logLevel: "silent" });
    await server.ready;
    await server.close();
    // @ts-expect-error Only the documented options have types.
    const options: everything.ServerOptions = { clock: undefined };
    console.log(Object.keys(everything).join());`,
  );
  const tsc = join(CHECKOUT, "node_modules/.bin/tsc");
  await run(project, tsc, "--strict", "--module", "nodenext", "--target", "es2023", "use.ts");
  expect((await run(project, process.execPath, "use.js")).stdout).toBe("createServer\n");
}

/** Loads the parts that are otherwise loaded on first use, which fails if one needs a package that is not bundled. */
async function checkEveryPartLoads(project: string, node: string) {
  const dist = join(project, "node_modules/heos-graphql/dist");
  const parts = (await readdir(dist)).filter((name) => name.endsWith(".js") && name !== "cli.js");
  expect(parts.length).toBeGreaterThan(10);
  const imports = parts.map((name) => `import "${pathToFileURL(join(dist, name))}";`);
  expect((await run(project, node, "--input-type=module", "-e", imports.join(""))).stderr).toBe("");
}

async function checkServing(url: string) {
  const { run, subscribe, failure } = clientFor(url);
  const volume = subscribe('subscription { player(id: "Patio") { volume } }');
  await volume.next();
  await run('mutation { setVolume(player: "Patio", level: 7) { id } saveScene(name: "Now") { id } }');
  await volume.until(({ player }) => player.volume === 7);
  expect(await failure("{ colour }")).toMatchObject({ code: "BAD_INPUT" });
  // How an offer of HTTP/2 is ignored depends on Node's insides, so it is tried on each version.
  const offer = await rawRequest(url, { ...JSON_BODY, ...H2C_OFFER }, '{"query":"{ scenes { name } }"}');
  expect(JSON.parse(offer.body)).toEqual({ data: { scenes: [{ name: "Now" }] } });

  const page = async (address: string | URL) => (await fetch(address, { headers: { accept: "text/html" } })).text();
  expect(await page(url)).toContain("renderYogaGraphiQL");
  const [, script = ""] = /<script[^>]* src="([^"]+)"/.exec(await page(new URL("/", url))) ?? [];
  expect((await fetch(new URL(script, new URL("/", url)))).headers.get("content-type")).toContain("javascript");
}

async function checkClient(project: string, node: string, url: string) {
  const query = "query ($room: ID!) { player(id: $room) { volume } }";
  const command = ["node_modules/.bin/heos-graphql", "run", "--url", url, query, "--var", "room=Patio"];
  expect(JSON.parse((await run(project, node, ...command)).stdout)).toEqual({ data: { player: { volume: 7 } } });
}

it.each([
  ["the tarball", tarball],
  ["a git URL", gitUrl],
])("from %s, it runs alone and beside graphql 16 and 17, on each Node", async (_, source) => {
  const project = await emptyProject();
  const { stderr } = await install(project, await source());
  expect(stderr).not.toContain("EBADENGINE");
  await checkFiles(project);
  await checkTypes(project);
  expect((await run(project, "npx", "--no", "--", "heos-graphql", "schema")).stdout).toContain("type Player");

  const nodes = await nodesOfVersions(NODE_VERSIONS);
  for (const [major, node] of nodes) {
    expect((await run(project, node, "--version")).stdout).toMatch(`v${major}.`);
    await checkEveryPartLoads(project, node);
  }
  for (const packages of NEIGHBOURS) {
    if (packages.length > 0) await install(project, ...packages);
    for (const node of nodes.values()) {
      await withDemo(project, node, async (url) => {
        await checkServing(url);
        await checkClient(project, node, url);
      });
    }
  }
});
