import { lstat, open, realpath, rename, rm, stat } from "node:fs/promises";
import { dirname } from "node:path";

export const BROKEN_LINK = "it is behind a symbolic link whose target is missing";

/** Whether a missing file is missing because it, or a folder above it, is a link that leads nowhere. */
export async function isBehindBrokenLink(path: string): Promise<boolean> {
  const entry = await lstat(path).catch(() => null);
  if (!entry) return dirname(path) !== path && isBehindBrokenLink(dirname(path));
  return entry.isSymbolicLink() && !(await stat(path).catch(() => null));
}

/**
 * Replaces a file in one step, keeping its mode and any link to it, and returns once that is on the disk.
 * The caller must hold the file's lock.
 * write-file-atomic is not used because it takes the short write of a full disk for a success.
 */
export async function writeDurably(path: string, text: string): Promise<void> {
  const target = await realpath(path).catch(async () => {
    if (await isBehindBrokenLink(path)) throw new Error(BROKEN_LINK);
    return path;
  });
  const earlier = await stat(target).catch(() => null);
  const draft = `${target}.draft`;
  try {
    const file = await open(draft, "w", 0o600);
    try {
      // Not every file system has owners and modes, and only root may give a file away.
      if (earlier) await file.chown(earlier.uid, earlier.gid).catch(() => {});
      if (earlier) await file.chmod(earlier.mode).catch(() => {});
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
  // Flush the folder too, so that the rename survives a power cut. Windows cannot do that, and does not need to.
  if (process.platform === "win32") return;
  const folder = await open(dirname(target), "r");
  await folder.sync().finally(() => folder.close());
}
