/** This file is one level below the package's root, both here and in the bundle, whose files all lie in `dist`. */
const ROOT = new URL("../", import.meta.url);

/** A file that ships with the package, such as `dist/web/`. Any other module's `import.meta.url` moves in the build. */
export function packageFile(path: string): URL {
  return new URL(path, ROOT);
}
