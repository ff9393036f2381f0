import type { IncomingMessage, ServerResponse } from "node:http";
import { enforce, LIMITS } from "../../errors/limits.ts";
import type { Budget } from "../access/budget.ts";

/** Reads a body within the limits. It counts against `budget` for as long as the response is open. */
export function readBody(
  request: IncomingMessage,
  response: ServerResponse,
  budget: Budget,
): Promise<Buffer<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    enforce(LIMITS.messageBytes, Number(request.headers["content-length"] ?? 0));
    const chunks: Buffer[] = [];
    let bytes = 0;
    const collect = (chunk: Buffer): void => {
      try {
        enforce(LIMITS.messageBytes, bytes + chunk.length);
        budget.take(chunk.length);
        bytes += chunk.length;
        chunks.push(chunk);
      } catch (error) {
        // The rest is read and dropped, so that the client gets to see the refusal.
        request.off("data", collect);
        reject(error);
      }
    };
    request.on("data", collect).on("end", () => resolve(Buffer.concat(chunks)));
    response.on("close", () => {
      request.off("data", collect);
      budget.giveBack(bytes);
    });
  });
}
