import { GraphQLError, type GraphQLResolveInfo, responsePathAsArray } from "graphql";
import type { Failure, Report } from "../../errors/failure.ts";
import { enforce, LIMITS } from "../../errors/limits.ts";
import type { Heos } from "../../heos/heos.ts";
import { type Cell, Dependencies } from "../../reactive/cell.ts";
import type { Routines } from "../../routines/routines.ts";
import type { Context, Scope } from "../../schema/context.ts";

export type Services = Pick<Context, "heos" | "routines" | "proxyImage" | "checkTrigger">;

/** One execution of one operation. It records what was read, spent and reported. */
export class OperationContext implements Context {
  readonly background = false;
  readonly heos: Heos;
  readonly routines: Routines;
  readonly proxyImage: Context["proxyImage"];
  readonly checkTrigger: Context["checkTrigger"];
  readonly dependencies = new Dependencies();
  readonly reported: GraphQLError[] = [];
  #commands = 0;

  constructor(
    services: Services,
    readonly scope: Scope,
    readonly isCancelled: () => boolean,
    readonly isLive = false,
    private readonly onReport?: Report,
  ) {
    this.heos = services.heos;
    this.routines = services.routines;
    this.proxyImage = services.proxyImage;
    this.checkTrigger = services.checkTrigger;
  }

  read<T>(cell: Cell<T>): T {
    return this.dependencies.read(cell);
  }

  countCommand(): void {
    enforce(LIMITS.commandsPerOperation, ++this.#commands);
  }

  reporter({ fieldNodes: nodes, path }: GraphQLResolveInfo): (failure: Failure) => void {
    return (originalError) => {
      this.reported.push(
        new GraphQLError(originalError.message, { nodes, path: responsePathAsArray(path), originalError }),
      );
      this.onReport?.(originalError);
    };
  }
}
