/** The path under which a proxy serves this server, such as `/heos`. Empty if `--public-url` has none. */
export function basePathOf(publicUrl: string | undefined): string {
  return publicUrl ? new URL(publicUrl).pathname.replace(/\/+$/, "") : "";
}

/** Some proxies take the base path off a request and others pass it on, so every route answers with it and without. */
export function withoutBasePath(url: string, basePath: string): string {
  return basePath !== "" && url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url;
}
