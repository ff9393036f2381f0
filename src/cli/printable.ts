/** Text from a speaker or a file must not be able to steer the terminal, start a line, or reverse one. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, "?").trimEnd();
}
