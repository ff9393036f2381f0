import { open, realpath, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";

/**
 * Replaces a file in one step, and returns once that is on the disk. The caller must hold the file's lock.
 * write-file-atomic is not used because it takes the short write of a full disk for a success.
 */
export async function writeDurably(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.draft`;
  try {
    const file = await open(draft, "w", 0o600);
    try {
      await file.writeFile(text);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
  // The new name lives in the folder, which Windows cannot flush and need not.
  if (process.platform === "win32") return;
  const folder = await open(dirname(target), "r");
  await folder.sync().finally(() => folder.close());
}
