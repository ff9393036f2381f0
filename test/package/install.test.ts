import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readdir, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { temporaryFolder } from "../support/folders.ts";

const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
// What `npm run` sets would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|npm_package_|HEOS_|NODE_ENV)/.test(name)),
);
const run = (cwd: string, program: string, ...args: string[]) => promisify(execFile)(program, args, { cwd, env });

async function tarball() {
  const folder = await temporaryFolder();
  await run(CHECKOUT, "npm", "pack", "--pack-destination", folder);
  return join(folder, (await readdir(folder))[0] ?? "");
}

/** Installs what is committed, and not the work tree. */
const gitUrl = async () => `git+${pathToFileURL(CHECKOUT).href}`;

async function startDemo(cwd: string) {
  const npx = spawn("npx", ["--no", "--", "heos-graphql", "--demo", "--port", "0"], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "inherit"],
  });
  onTestFinished(async () => {
    // npx and the server are the only members of this process group.
    if (npx.pid) process.kill(-npx.pid, "SIGTERM");
    await once(npx, "close");
  });
  let output = "";
  for await (const chunk of npx.stdout.iterator({ destroyOnReturn: false })) {
    output += chunk;
    const [url] = /http:\/\/[\d.:]+\/graphql/.exec(output) ?? [];
    if (url) return npx.stdout.resume() && url;
  }
  throw new Error(`It ended without a URL: ${output}`);
}

describe.each([
  ["the tarball", tarball],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  it("serves the API, GraphiQL and the remote, and can be imported with its types", async () => {
    const project = await temporaryFolder();
    await writeFile(join(project, "package.json"), '{ "type": "module" }');
    const { stderr } = await run(project, "npm", "install", "--no-audit", "--no-fund", await source());
    expect(stderr).not.toContain("EBADENGINE");

    const installed = join(project, "node_modules", "heos-graphql");
    const files = await readdir(installed, { recursive: true });
    expect(files.filter((name) => !/^(dist|node_modules)\b/.test(name)).sort()).toEqual([
      "LICENSE",
      "README.md",
      "package.json",
      "schema.graphql",
    ]);
    expect(files.filter((name) => /^dist.*(\.test\.|\.tsx$|\.map$)/.test(name))).toEqual([]);
    expect(await readFile(join(installed, "schema.graphql"), "utf8")).toContain("type Player");

    const url = await startDemo(project);
    const page = async (address: string | URL) => (await fetch(address, { headers: { accept: "text/html" } })).text();
    expect(await (await fetch(`${url}?query={player(id:"kitchen"){name}}`)).json()).toEqual({
      data: { player: { name: "Kitchen" } },
    });
    expect(await page(url)).toContain("renderYogaGraphiQL");
    const [, script = ""] = /<script[^>]* src="([^"]+)"/.exec(await page(new URL("/", url))) ?? [];
    expect((await fetch(new URL(script, new URL("/", url)))).headers.get("content-type")).toContain("javascript");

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
    await run(
      project,
      join(CHECKOUT, "node_modules/.bin/tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "use.ts",
    );
    expect((await run(project, process.execPath, "use.js")).stdout).toBe("createServer\n");
  });
});
