import type { DocumentNode, OperationTypeNode } from "graphql";
import type { Report } from "../../errors/failure.ts";
import type { Scope } from "../../schema/context.ts";
import type { Size } from "./cost.ts";

export interface OperationRequest {
  /** Validated already. */
  readonly document: DocumentNode;
  readonly operationName?: string | null | undefined;
  readonly variables?: Readonly<Record<string, unknown>> | null | undefined;
  readonly scope: Scope;
}

/** A request that has passed every check. */
export interface Operation extends OperationRequest, Pick<Size, "cost" | "expandedFields"> {
  readonly type: OperationTypeNode;
  /** Hears of each error beside the result as it happens, which can be long before the result. */
  readonly onReport?: Report;
}
