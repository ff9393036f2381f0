/** Replaces the characters with which a speaker or a file could control the terminal, add a line or reverse text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "?").trimEnd();
}
