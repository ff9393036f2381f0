import type { IncomingMessage, ServerResponse } from "node:http";
import { type DocumentNode, type ExecutionArgs, type ExecutionResult, GraphQLError, OperationTypeNode } from "graphql";
import { createYoga, isAsyncIterable, mapAsyncIterator, type Plugin, type YogaServerInstance } from "graphql-yoga";
import { badInput } from "../../errors/validation.ts";
import type { Scope } from "../../schema/context.ts";
import { schema } from "../../schema/schema.ts";
import type { GraphqlRuntime } from "../graphql-runtime.ts";
import type { Outcome } from "../operations/executor.ts";
import type { Operation } from "../operations/operation.ts";
import { readBody } from "./body.ts";
import { persistedQueries } from "./persisted-queries.ts";
import { ACCEPT_ADVICE, contentTypeAdvice, mediaTypeOf, withoutByteOrderMark } from "./request-format.ts";
import { type CachedResponse, ResponseCache } from "./response-cache.ts";
import { refuse, send } from "./responses.ts";

export const GRAPHQL_PATH = "/graphql";

/** One request on its way through Yoga. */
interface RequestState {
  readonly scope: Scope;
  readonly body: Buffer<ArrayBuffer>;
  readonly response: ServerResponse;
  /** Set if the result may answer the same request again. */
  reusable?: Omit<CachedResponse, "type">;
  keep(cached: CachedResponse): void;
}

interface ServerContext {
  readonly requestState: RequestState;
}

/** GraphQL over HTTP and server-sent events. Yoga speaks the protocols, and the runtime runs the operations. */
export class GraphqlHttp {
  readonly #responses = new ResponseCache();
  readonly #yoga: YogaServerInstance<ServerContext, object>;

  constructor(private readonly runtime: GraphqlRuntime) {
    this.#yoga = createYoga<ServerContext>({
      schema,
      graphqlEndpoint: GRAPHQL_PATH,
      plugins: [persistedQueries(), this.#plugin()],
      // Each of these is done before a request gets here, or by the runtime.
      cors: false,
      graphiql: false,
      landingPage: false,
      logging: false,
      maskedErrors: false,
      maxRequestBodySize: false,
      multipart: false,
      parserAndValidationCache: false,
    });
  }

  async handle(request: IncomingMessage, response: ServerResponse, scope: Scope): Promise<void> {
    const { method, url, headers } = request;
    const body = await readBody(request, response, this.runtime.openRequests);
    const formats = `${headers.accept}\n${headers["content-type"]}\n${headers["content-encoding"]}`;
    const key = `${scope}\n${method} ${url}\n${formats}\n${body.toString("latin1")}`;
    const cached = this.#responses.get(key);
    if (cached) return send(response, 200, cached.type, cached.body);
    const advice = contentTypeAdvice(request, body);
    if (advice) return refuse(response, badInput(advice), 415);

    const requestState: RequestState = { scope, body, response, keep: (fresh) => this.#responses.keep(key, fresh) };
    await this.#yoga.handle(request, response, { requestState });
  }

  #plugin(): Plugin<ServerContext, ServerContext> {
    const { documents, executor } = this.runtime;
    return {
      // The body has been read already, within the limits.
      onRequest: ({
        request: { url, method, headers, signal },
        serverContext: { requestState },
        fetchAPI,
        setRequest,
      }) => {
        if (method !== "POST") return;
        // Yoga knows each type in one spelling only.
        headers.set("content-type", mediaTypeOf(headers.get("content-type")));
        setRequest(
          new fetchAPI.Request(url, { method, headers, signal, body: withoutByteOrderMark(requestState.body) }),
        );
      },
      // Clients in languages whose strings cannot be null, such as Go, send "" for an operation without a name.
      onParams: ({ params, setParams }) => {
        if (params.operationName === "") setParams({ ...params, operationName: undefined });
      },
      onParse: ({ setParseFn }) =>
        setParseFn((source) => this.#parse(typeof source === "string" ? source : source.body)),
      onValidate: ({ setValidationFn }) => setValidationFn((_schema, document) => [...documents.validate(document)]),
      onExecute: ({ setExecuteFn }) => setExecuteFn((args) => this.#execute(args)),
      onSubscribe: ({ setSubscribeFn }) => setSubscribeFn((args) => this.#subscribe(args)),
      onResultProcess: ({ result, setResult }) => {
        if (isAsyncIterable(result) || Array.isArray(result) || !result.errors) return;
        for (const { extensions, originalError } of result.errors) {
          // Yoga would answer a body or variables that are not JSON with 200, where the specification asks for 400.
          if (extensions.code === "BAD_REQUEST" && extensions.http) extensions.http.spec = false;
          if (originalError instanceof SyntaxError) extensions.http = { status: 400 };
        }
        setResult({ ...result, errors: result.errors.map((error) => executor.toClientError(error)) });
      },
      onResponse: ({ response, serverContext: { requestState } }) => {
        // Yoga sends nothing once the response has been ended here. Its own 406 has no body.
        if (response.status === 406) return refuse(requestState.response, badInput(ACCEPT_ADVICE), 406);
        const type = response.headers.get("content-type") ?? "";
        if (requestState.reusable && response.status === 200 && /^application\/[\w+-]*json/.test(type)) {
          requestState.keep({ ...requestState.reusable, type });
          send(requestState.response, 200, type, requestState.reusable.body);
        }
      },
    };
  }

  #parse(text: string): DocumentNode {
    try {
      return this.runtime.documents.parse(text);
    } catch (error) {
      throw this.#requestError(error);
    }
  }

  #execute(args: ExecutionArgs): ExecutionResult | Promise<ExecutionResult> {
    const { requestState, operation } = this.#prepare(args);
    const outcome = this.runtime.executor.runOnce(operation, () => requestState.response.closed);
    if (outcome instanceof Promise) return outcome.then(({ result }: Outcome) => result);
    const { result, dependencies } = outcome;
    if (operation.type !== OperationTypeNode.QUERY || result.errors) return result;
    const json = JSON.stringify(result);
    requestState.reusable = { body: Buffer.from(json), dependencies };
    // Yoga takes the text from here, and does not serialise the result a second time.
    return Object.assign(result, { stringify: () => json });
  }

  #subscribe(args: ExecutionArgs): AsyncIterable<ExecutionResult> {
    const { requestState, operation } = this.#prepare(args);
    const updates = this.runtime.subscriptions.subscribe(operation);
    // Yoga does not end a stream that it never began to send, as when the client accepts no events.
    if (requestState.response.closed) void updates.return();
    requestState.response.on("close", () => void updates.return());
    return mapAsyncIterator(
      updates,
      (update) => update.toResult(),
      (error: unknown) => ({ errors: [this.runtime.executor.toClientError(error)] }),
    );
  }

  #prepare({ document, operationName, variableValues: variables, contextValue }: ExecutionArgs): {
    requestState: RequestState;
    operation: Operation;
  } {
    const { requestState } = contextValue as ServerContext;
    try {
      return {
        requestState,
        operation: this.runtime.executor.prepare({ document, operationName, variables, scope: requestState.scope }),
      };
    } catch (error) {
      throw this.#requestError(error);
    }
  }

  /** Status 400, but 200 for clients of the older `application/json` convention. */
  #requestError(error: unknown): GraphQLError {
    const { message, source, positions, extensions } = this.runtime.executor.toClientError(error);
    return new GraphQLError(message, {
      source,
      positions,
      extensions: { ...extensions, http: { spec: true, status: 400 } },
    });
  }
}
