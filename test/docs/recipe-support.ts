import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { readFile, symlink, writeFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { encodeWav, SAMPLE_RATE } from "../../src/routines/sounds/wav.ts";
import { startSimulator } from "../../src/simulator/simulator.ts";
import { temporaryFolder } from "../support/folders.ts";
import { CLI, launchServer } from "../support/process.ts";

const PAGE = readFileSync(new URL("../../docs/recipes.md", import.meta.url), "utf8");
export const TOKENS = { HEOS_GRAPHQL_TOKEN: "admin-s3cret", HEOS_GRAPHQL_CONTROL_TOKEN: "control-s3cret" };

/** One section of the page, filled in for the server at `origin`, and a shell such as the reader has. */
export async function recipeFor(heading: string, origin: string) {
  const section = PAGE.split(/^## /m).find((each) => each.startsWith(`${heading}\n`));
  if (!section) throw new Error(`The page has no recipe "${heading}"`);
  const text = section
    .replaceAll("http://SERVER:4000", origin)
    .replaceAll("CONTROL_TOKEN", TOKENS.HEOS_GRAPHQL_CONTROL_TOKEN);
  const blocks = Array.from(text.matchAll(/^```\w+\n(.*?)^```/gms), ([, block = ""]) => block);

  const folder = await temporaryFolder();
  await symlink(CLI, join(folder, "heos-graphql"));
  const env = { ...TOKENS, HEOS_GRAPHQL_URL: origin, PATH: [folder, process.env.PATH].join(delimiter) };
  const sh = async (script: string) => (await promisify(execFile)("sh", ["-ec", script], { cwd: folder, env })).stdout;
  return { text, blocks, folder, sh };
}

/** The built server and a simulator, in real time. The server's voice is silent, and notes each text. */
export async function startHome() {
  const simulator = await startSimulator({ quirks: { fetchesUrls: true, startDelayMs: 100, clipMs: 1500 } });
  onTestFinished(() => simulator.close());
  const dataDir = await temporaryFolder();
  const [voice, silence] = [join(dataDir, "spoken.txt"), join(dataDir, "silence.wav")];
  await writeFile(silence, encodeWav([new Int16Array(SAMPLE_RATE)]));
  const speech = `sh -c 'cat > "$0" && cat "$1"' "${voice}" "${silence}"`;
  const flags = ["--speaker", simulator.address, "--data-dir", dataDir, "--speech-command", speech];
  const { origin, url } = await launchServer(flags, { env: TOKENS });

  /** The level at which each room has played a sound that the server gave out. */
  const heard = new Map<string, number>();
  simulator.onChange = () =>
    queueMicrotask(() => {
      for (const { name, nowPlaying, state, volume } of simulator.players)
        if (state === "play" && nowPlaying?.kind === "song" && nowPlaying.url?.startsWith(origin))
          heard.set(name, volume);
    });
  const lastSpoken = async () => (await readFile(voice, "utf8")).trimEnd();
  return { simulator, origin, url, heard, lastSpoken };
}
