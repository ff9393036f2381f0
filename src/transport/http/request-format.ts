import type { IncomingMessage } from "node:http";
import { quote } from "../../errors/failure.ts";

const FORM = "application/x-www-form-urlencoded";
const READABLE_TYPES = new Set(["application/json", "application/graphql+json", "application/graphql", FORM]);
const SEND_JSON = 'the header "content-type: application/json"';

export const ACCEPT_ADVICE =
  'The "accept" header allows no format that fits. Send "accept: application/json" for a query or a mutation, ' +
  'and "accept: text/event-stream" for a subscription.';

/** The type of a body without its parameters. HTTP lets it have any letter case, and spaces around it. */
export function mediaTypeOf(contentType: string | null | undefined): string {
  const [type = ""] = (contentType ?? "").split(/[;,]/);
  return type.trim().toLowerCase();
}

/** Windows programs may put one at the start of a file, which curl then sends as it is. */
export function withoutByteOrderMark(body: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  return body.toString("hex", 0, 3) === "efbbbf" ? body.subarray(3) : body;
}

/** What to change about a POST whose body cannot be read as it is labelled. Null if it can. */
export function contentTypeAdvice({ method, headers }: IncomingMessage, body: Buffer): string | null {
  if (method !== "POST") return null;
  const type = mediaTypeOf(headers["content-type"]);
  // `curl -d` labels everything as a form.
  if (type === FORM && /^\s*[{[]/.test(body.toString("utf8", 0, 100)))
    return `The body looks like JSON, but is labelled as a form. Add ${SEND_JSON}.`;
  if (READABLE_TYPES.has(type)) return null;
  const problem = type === "" ? "The request has no content type" : `The content type ${quote(type)} is not supported`;
  return `${problem}. Send {"query": "…"} with ${SEND_JSON}.`;
}
