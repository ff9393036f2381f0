import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { format, type Row } from "../harness/figures.ts";
import type { Stage } from "../harness/stage.ts";

const MAX_MB = 25;

/** What `node_modules` takes on disk after installing the tarball in an empty project. */
export async function* installedSize(stage: Stage): AsyncGenerator<Row> {
  const project = mkdtempSync(join(tmpdir(), "heos-graphql-bench-"));
  stage.onEnd(() => rmSync(project, { recursive: true, force: true }));
  writeFileSync(join(project, "package.json"), "{}");
  const npm = (...args: string[]): string => execFileSync("npm", [...args, "--silent"], { encoding: "utf8" }).trim();
  const tarball = npm("pack", "--ignore-scripts", "--pack-destination", project);
  npm("install", "--prefix", project, "--no-audit", join(project, tarball));

  const folder = join(project, "node_modules");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const mb = names.reduce((sum, name) => sum + statSync(join(folder, name)).blocks * 512, 0) / 1e6;
  yield { work: "Installed size", measured: format(mb, "MB"), target: [`at most ${MAX_MB} MB`, mb <= MAX_MB] };
}
