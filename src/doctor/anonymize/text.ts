import { isIPv6 } from "node:net";
import { unescapeText } from "../../heos/protocol/escaping.ts";
import type { Pseudonyms } from "./pseudonyms.ts";
import { FILE_EXTENSION, isModelWord, MODEL_NUMBER, URL_SCHEMES, USUAL_PORTS } from "./vocabulary.ts";

/** Everything up to the path counts as the host, so that no part of a real address stays in the recording. */
const URL_START = /([a-z]{1,10})(:\/\/[/\\]*)([^/\\?#]*)/gi;
const IPV4 = /(\d{1,3}(?:\.\d{1,3}){3})/;

/** The punctuation that gives a text its shape. Every other character is part of a word, and is replaced. */
const PUNCTUATION = String.raw`\x00-\x20/\\:;.,\-_+?&=%@#|()[\]{}"'`;
/** Such as `%26`, `%20` and `%2520`. */
const ESCAPED_PUNCTUATION = "%(?:25){0,3}(?:2[06BCF]|3[ADF]|40)";
const ESCAPED_BYTE = String.raw`%(?:25){0,3}(?!25)[\dA-F]{2}`;
/** An escape is read as a whole, since replacing `%4A%6F` piece by piece would be a cipher that anyone can break. */
const PIECE = new RegExp(
  `${ESCAPED_PUNCTUATION}|((?:(?!${ESCAPED_PUNCTUATION})${ESCAPED_BYTE}|[^${PUNCTUATION}]){1,4096})|%25`,
  "gi",
);

/** Replaces every word, number and address in a text, and keeps its punctuation and its escapes. */
export function replaceText(text: string, pseudonyms: Pseudonyms): string {
  if (isIPv6(text)) return pseudonyms.host(text);
  let result = "";
  let end = 0;
  for (const { 0: start, 1: scheme = "", 2: slashes, 3: authority = "", index } of text.matchAll(URL_START)) {
    result += replaceWordsAndAddresses(text.slice(end, index), pseudonyms);
    result += URL_SCHEMES.has(scheme.toLowerCase()) ? scheme : pseudonyms.word(scheme);
    result += slashes + (authority && replaceAuthority(authority, pseudonyms));
    end = index + start.length;
  }
  const rest = text.slice(end);
  const extension = end > 0 ? (FILE_EXTENSION.exec(rest)?.[0] ?? "") : "";
  return result + replaceWordsAndAddresses(rest.slice(0, rest.length - extension.length), pseudonyms) + extension;
}

/** Keeps the words of known products, from the start up to the first that is not one. */
export function replaceModel(model: string, pseudonyms: Pseudonyms): string {
  const words = model.split(" ");
  const unknownAt = words.findIndex((word, index) => !isModelWord(word) && !(index > 0 && MODEL_NUMBER.test(word)));
  if (unknownAt < 0) return model;
  return [...words.slice(0, unknownAt), replaceText(words.slice(unknownAt).join(" "), pseudonyms)].join(" ");
}

function replaceWordsAndAddresses(text: string, pseudonyms: Pseudonyms): string {
  const replaceWords = (part: string): string =>
    part.replace(PIECE, (piece: string, word: string | undefined) => (word ? pseudonyms.word(word) : piece));
  return text
    .split(IPV4)
    .map((part, index) => (index % 2 === 1 ? pseudonyms.host(part) : replaceWords(part)))
    .join("");
}

function replaceAuthority(escaped: string, pseudonyms: Pseudonyms): string {
  // An id is sent back with its ampersands escaped, and must get the same stand-in then.
  const authority = unescapeText(escaped);
  const at = authority.lastIndexOf("@");
  // Credentials are replaced whole, including their punctuation.
  const credentials = at < 0 ? "" : `${authority.slice(0, at).replace(/[^:]+/g, (part) => pseudonyms.word(part))}@`;
  const [, host = "", port] = /^(.*?)(?::(\d{1,5}))?$/s.exec(authority.slice(at + 1)) ?? [];
  const address = credentials + pseudonyms.host(host.replace(/^\[|\]$/g, "").toLowerCase());
  return port ? `${address}:${USUAL_PORTS.has(port) ? port : pseudonyms.word(port.slice(-4))}` : address;
}
