import { constants } from "node:fs";
import { access, readdir, realpath, stat } from "node:fs/promises";
import { extname, join, resolve, sep } from "node:path";
import { Failure, quote, type Report, reasonOf, systemCodeOf } from "../../errors/failure.ts";
import { badInput, checkName } from "../../errors/validation.ts";
import { compareNames, findByName, foldName, notFound } from "../../ids/lookup.ts";
import { BUILT_IN_CLIPS } from "./built-in-clips.ts";
import type { Samples } from "./wav.ts";

/** The files that count as clips, by their ending. */
export const AUDIO_TYPES: Readonly<Record<string, string>> = {
  ".mp3": "audio/mpeg",
  ".wav": "audio/wav",
  ".flac": "audio/flac",
  ".m4a": "audio/mp4",
  ".aac": "audio/aac",
  ".ogg": "audio/ogg",
  ".wma": "audio/x-ms-wma",
};

export interface AudioFile {
  /** With every symbolic link resolved. */
  readonly path: string;
  readonly fileName: string;
  readonly extension: string;
  readonly size: number;
}

export type Clip = { readonly name: string } & ({ readonly file: AudioFile } | { readonly synthesize: () => Samples });

/** The built-in clips, and the files in the clips folder. A name is only compared with these, and never made a path. */
export class Clips {
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#folder = resolve(dataDir, "clips");
  }

  /** Sorted by name. A folder that cannot be read goes to `report`, and the built-in clips are still offered. */
  async all(report: Report): Promise<Clip[]> {
    const files = await this.#files().catch((error: unknown) => {
      if (systemCodeOf(error) !== "ENOENT") report(unreadable(this.#folder, error));
      return [];
    });
    const stems = files.map((file) => foldName(stemOf(file)));
    const isAmbiguous = (stem: string): boolean => stems.indexOf(stem) !== stems.lastIndexOf(stem);
    const own = files.map((file) => ({
      name: isAmbiguous(foldName(stemOf(file))) ? file.fileName : stemOf(file),
      file,
    }));
    const builtIn = Object.entries(BUILT_IN_CLIPS)
      .filter(([name]) => !own.some((clip) => foldName(clip.name) === name))
      .map(([name, synthesize]) => ({ name, synthesize }));
    return [...own, ...builtIn].sort((a, b) => compareNames(a.name, b.name));
  }

  /** A file also answers to its name with the ending. Throws unless the clip can be played. */
  async get(rawName: string): Promise<Clip> {
    const name = checkName("clip", rawName);
    // Names are matched without their punctuation, which would turn "../bell" into "bell".
    if (/[/\\]/.test(name)) throw badInput(`clip must be the name of a clip, and not a path such as ${quote(name)}.`);
    const problems: Failure[] = [];
    const clips = await this.all((problem) => problems.push(problem));
    const clip = findByName("clip", name, clips, (each) => ({
      ids: [each.name],
      name: each.name,
      aliases: "file" in each ? [each.file.fileName] : [],
    }));
    const known = clips.map((each) => each.name);
    if (!clip) throw problems[0] ?? notFound("clip", name, known);
    if ("file" in clip) await checkPlayable(clip.file);
    return clip;
  }

  async #files(): Promise<AudioFile[]> {
    const folder = await realpath(this.#folder);
    const files = (await readdir(folder)).map((fileName) => audioFileAt(folder, fileName).catch(() => null));
    return (await Promise.all(files)).filter((file) => file !== null);
  }
}

/** Null for whatever is hidden, is not audio, or is a link that leads out of the folder. */
async function audioFileAt(folder: string, fileName: string): Promise<AudioFile | null> {
  const extension = extname(fileName).toLowerCase();
  if (fileName.startsWith(".") || !Object.hasOwn(AUDIO_TYPES, extension)) return null;
  const path = await realpath(join(folder, fileName));
  const stats = path.startsWith(folder + sep) ? await stat(path) : null;
  return stats?.isFile() ? { path, fileName, extension, size: stats.size } : null;
}

async function checkPlayable({ path, fileName, size }: AudioFile): Promise<void> {
  if (size === 0) throw badInput(`The clip's file ${quote(fileName)} is empty.`);
  await access(path, constants.R_OK).catch((error: unknown) => {
    throw unreadable(path, error);
  });
}

function stemOf({ fileName, extension }: AudioFile): string {
  return fileName.slice(0, -extension.length);
}

function unreadable(path: string, error: unknown): Failure {
  return new Failure("STORAGE_ERROR", `${path} cannot be read: ${reasonOf(error)}.`);
}
