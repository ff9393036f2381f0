const TOKEN_IN_LINK = /#token=(.+)$/;

/** The remote's own address, with the token after the `#`, which browsers never send to a server. */
export function linkWith(token: string | null): string {
  const address = new URL(".", document.baseURI).href;
  return token === null ? address : `${address}#token=${encodeURIComponent(token)}`;
}

export function tokenIn(link: string): string | null {
  const [, token] = TOKEN_IN_LINK.exec(link) ?? [];
  try {
    return token === undefined ? null : decodeURIComponent(token);
  } catch {
    // A link that was cut short. The server will say that this is no token.
    return token ?? null;
  }
}

/** Removes it as well, so that no bookmark, screenshot or press of Back holds it. */
export function takeTokenFromAddress(): string | null {
  const token = tokenIn(location.hash);
  if (token !== null) history.replaceState(history.state, "", location.pathname + location.search);
  return token;
}
