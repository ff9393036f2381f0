import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { temporaryFolder } from "../support/folders.ts";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));
// What `npm run` sets would point the inner npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_config_local_prefix|npm_package_|HEOS_|NODE_ENV)/.test(name)),
);

export const run = (cwd: string, program: string, ...args: string[]) =>
  promisify(execFile)(program, args, { cwd, env });

export const install = (project: string, ...packages: string[]) =>
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...packages);

export async function emptyProject() {
  const project = await temporaryFolder();
  await writeFile(join(project, "package.json"), '{ "type": "module" }');
  return project;
}

/** This Node, and the other major versions from conda-forge. Without micromamba it is only this one, except in CI. */
export async function nodesOfVersions(majors: number[]) {
  const own = Number.parseInt(process.versions.node, 10);
  const nodes = new Map([[own, process.execPath]]);
  if (spawnSync("micromamba", ["--version"]).status !== 0) {
    if (process.env.CI) throw new Error("The package must be tested on every Node in CI, which needs micromamba.");
    console.warn(`Testing on Node ${own} only. The other versions need micromamba.`);
    return nodes;
  }
  for (const major of majors.filter((each) => each !== own)) {
    const prefix = join(await temporaryFolder(), "node");
    const from = ["--override-channels", "--channel", "conda-forge"];
    await run(CHECKOUT, "micromamba", "create", "--yes", "--quiet", "--prefix", prefix, ...from, `nodejs=${major}`);
    nodes.set(major, join(prefix, "bin", "node"));
  }
  return nodes;
}

/** Runs the project's `heos-graphql --demo` on `node`, for as long as `use` takes. */
export async function withDemo(project: string, node: string, use: (url: string) => Promise<void>) {
  const child = spawn(join(project, "node_modules/.bin/heos-graphql"), ["--demo", "--port", "0"], {
    cwd: project,
    env: { ...env, PATH: [join(node, ".."), env.PATH].join(delimiter) },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  try {
    let output = "";
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      output += chunk;
      const [url] = /http:\/\/[\d.:]+\/graphql/.exec(output) ?? [];
      if (url) return await use(url);
    }
    throw new Error(`It ended without a URL: ${output}`);
  } finally {
    child.stdout.resume();
    child.kill();
    await closed;
  }
}
