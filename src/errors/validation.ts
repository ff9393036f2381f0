import { Failure } from "./failure.ts";

const MAX_NAME_CHARACTERS = 128;

export function badInput(message: string): Failure {
  return new Failure("BAD_INPUT", message);
}

/** The protocol has no escape for these, so text that holds one could end a command and start another. */
export function checkText(what: string, text: string): string {
  if (/[\r\n\0]/.test(text)) throw badInput(`${what} must not contain a line break (CR or LF) or NUL.`);
  return text;
}

/** Checks a name or a search, and returns it without outer spaces. */
export function checkName(what: string, text: string): string {
  const name = checkText(what, text).trim();
  if (name === "") throw badInput(`${what} must not be empty.`);
  const length = [...name].length;
  if (length > MAX_NAME_CHARACTERS) {
    throw badInput(`${what} has ${length} characters; the most is ${MAX_NAME_CHARACTERS}.`);
  }
  return name;
}

export function checkRange(what: string, value: number, least: number, most = Number.POSITIVE_INFINITY): number {
  if (Number.isFinite(value) && value >= least && value <= most) return value;
  const range = Number.isFinite(most) ? `from ${least} to ${most}` : `${least} or more`;
  throw badInput(`${what} must be ${range}, not ${value}.`);
}

export function checkLevel(what: string, level: number): number {
  return checkRange(what, level, 0, 100);
}

/** The URL is left out of the message, since signed ones hold secrets. */
export function checkWebUrl(url: string): string {
  if (!/^https?:\/\//i.test(checkText("url", url)) || !URL.canParse(url)) {
    throw badInput("url must be a complete http or https URL.");
  }
  return url;
}
