import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** Licences that ask for no more than a notice. A package under any other stops the build. */
const PERMITTED = new Set(["MIT", "ISC", "0BSD", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0", "BlueOak-1.0.0"]);
const HEADING = `heos-graphql includes code from the packages below. @graphql-yoga/render-graphiql is itself a bundle,
which graphiql.html.gz holds as it was published, with the notices that are in it.`;
const RULE = "-".repeat(80);

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  /** The older form of `license`. */
  readonly licenses?: readonly { readonly type: string }[];
  readonly author?: string | { readonly name: string };
}

/** The licence of every package that one of `files` belongs to, as one text. */
export async function licenseNotices(files: readonly string[]): Promise<string> {
  const folders = files.flatMap((file) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0] ?? []);
  const notices = new Set(await Promise.all([...new Set(folders)].map(noticeOf)));
  return `${[HEADING, ...[...notices].sort()].join(`\n\n${RULE}\n`)}\n`;
}

async function noticeOf(folder: string): Promise<string> {
  const manifest: Manifest = JSON.parse(await readFile(join(folder, "package.json"), "utf8"));
  const { name, version, author } = manifest;
  const license = manifest.license ?? manifest.licenses?.[0]?.type ?? "no licence";
  if (!PERMITTED.has(license)) throw new Error(`${name} ${version} is under ${license}, and may not be bundled`);

  const names = (await readdir(folder)).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = await Promise.all(names.map((file) => readFile(join(folder, file), "utf8")));
  const holder = typeof author === "object" ? author.name : (author ?? `the authors of ${name}`);
  if (texts.length === 0) texts.push(await standardText(license, holder));
  return [`${name} ${version} (${license})`, ...texts.map((text) => text.trim())].join("\n\n");
}

/** For a package that names its licence and ships no text of it. Our own LICENSE has the wording of the MIT one. */
async function standardText(license: string, holder: string): Promise<string> {
  const copyright = `Copyright (c) ${holder}`;
  if (license === "MIT") return (await readFile("LICENSE", "utf8")).replace(/^Copyright.*$/m, () => copyright);
  return `${copyright}\nhttps://spdx.org/licenses/${license}.html`;
}
