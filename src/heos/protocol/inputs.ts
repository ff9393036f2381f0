import { type Verbatim, verbatim } from "./escaping.ts";

const PREFIX = "inputs/";

const NUMBERED = /^(aux|source|game|(aux|line|coax|optical|hdmi|analog|recorder)_in_|hdmi_arc_)\d{1,2}$/;
const NAMED = new Set(
  "analog aux_8k aux_single bluray cable_sat cd dvd game hdradio mediaplayer phono tuner tv tvaudio usbdac".split(" "),
);

/**
 * Returns the input code for `text`, or null. Any code with the prefix is accepted, since firmware keeps adding them.
 */
export function inputCode(text: string): Verbatim | null {
  const name = text.trim().toLowerCase();
  if (/^inputs\/\w+$/.test(name)) return verbatim(name);
  return NUMBERED.test(name) || NAMED.has(name) ? verbatim(PREFIX + name) : null;
}
