import { access, constants, type FileHandle, open, stat } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { messageOf, systemCodeOf } from "../errors/failure.ts";
import { badInput } from "../errors/validation.ts";
import { writeDurably } from "../routines/store/durable-write.ts";
import { FORMAT_NAME, formatRecording, type Recording } from "../simulator/replay/format.ts";

const WRITE_PROBLEMS: Readonly<Record<string, string>> = {
  ENOENT: "its folder does not exist",
  ENOTDIR: "its folder does not exist",
  EACCES: "this user may not write there",
  EPERM: "this user may not write there",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
};

/** Checks the path before the speakers are read, so that a long run is not wasted and no other file is overwritten. */
export async function checkRecordingPath(path: string): Promise<void> {
  if (path.trim() === "") throw badInput("--record must not be empty.");
  await explainFailure(path, async () => {
    const stats = await stat(path).catch((error: unknown) => {
      if (systemCodeOf(error) !== "ENOENT" || /[/\\]$/.test(path)) throw error;
      return null;
    });
    if (stats && !stats.isFile())
      throw new Error(stats.isDirectory() ? "it is a folder" : "it is not an ordinary file");
    if (stats?.size && !(await startsLikeRecording(path))) throw new Error("it exists, and is not a recording");
    await access(dirname(resolve(path)), constants.W_OK);
  });
}

/** An earlier recording is replaced in one step, or not at all. */
export function saveRecording(path: string, recording: Recording): Promise<void> {
  return explainFailure(path, () => writeDurably(path, formatRecording(recording)));
}

async function startsLikeRecording(path: string): Promise<boolean> {
  const file: FileHandle = await open(path);
  const { buffer } = await file.read({ buffer: Buffer.alloc(256) }).finally(() => file.close());
  // Without its zero bytes, UTF-16 reads as ASCII.
  return buffer.toString("latin1").replaceAll("\0", "").includes(`"${FORMAT_NAME}"`);
}

async function explainFailure(path: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    const problem = WRITE_PROBLEMS[systemCodeOf(error) ?? ""] ?? messageOf(error);
    throw badInput(`The recording cannot be written to ${JSON.stringify(path)}: ${problem}.`);
  }
}
