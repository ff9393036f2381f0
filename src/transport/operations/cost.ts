import {
  type DocumentNode,
  type FieldNode,
  type FragmentDefinitionNode,
  type GraphQLField,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type OperationDefinitionNode,
  SchemaMetaFieldDef,
  type SelectionNode,
  type SelectionSetNode,
  TypeMetaFieldDef,
  valueFromASTUntyped,
} from "graphql";
import { enforce, LIMITS, LimitFailure } from "../../errors/limits.ts";
import { DEFAULT_FIRST, MAX_FIRST } from "../../schema/pagination.ts";
import { schema } from "../../schema/schema.ts";

/** The most players that HEOS allows, which also covers groups, sources and search results. */
const HOUSE_LIST_SIZE = 32;
/** The lists of introspection, and the few inputs, images or criteria that one thing has. */
const SHORT_LIST_SIZE = 8;
const SHORT_LISTS = /^(__|AudioInput$|QuickSelect$|Image$|SearchCriterion$|ReceiverZone$)/;
const STORED_LIST_SIZES = new Map<string, number>([
  ["Schedule", LIMITS.schedules.most],
  ["Trigger", LIMITS.triggers.most],
]);

/** An alias is repeated for every item of every list around it, so a long one could fill the memory by itself. */
const ALIAS_CHARACTERS_PER_POINT = 32;

export interface Size {
  readonly depth: number;
  readonly aliases: number;
  /** The fields that would be resolved, if every list were full. */
  readonly cost: number;
  /** The fields with every fragment written out, and once for each type that an interface may turn out to be. */
  readonly expandedFields: number;
}

const NOTHING: Size = { depth: 0, aliases: 0, cost: 0, expandedFields: 0 };

type Variables = Readonly<Record<string, unknown>>;

/**
 * Returns an operation's size, or refuses it as too deep, too aliased or too costly. It takes documents that are not
 * validated yet, and measures each fragment once, so that fragments that multiply cannot make the check itself slow.
 */
export function checkSize(document: DocumentNode, operation: OperationDefinitionNode, variables: Variables): Size {
  const root = schema.getRootType(operation.operation) ?? undefined;
  const size = new Measurement(document, variables).of(operation.selectionSet, root);
  enforce(LIMITS.depth, size.depth);
  enforce(LIMITS.aliases, size.aliases);
  if (size.cost > LIMITS.cost.most) throw new LimitFailure(LIMITS.cost, adviceOnCost(size.cost));
  return size;
}

/** "At least", since the first check comes before the variables are known. */
function adviceOnCost(cost: number): string {
  return (
    `This one costs at least ${cost.toLocaleString("en")}: each field counts once for every item of the lists ` +
    "around it. Ask for smaller pages with `first`, nest fewer lists, or split the operation."
  );
}

class Measurement {
  readonly #fragments = new Map<string, FragmentDefinitionNode>();
  readonly #measured = new Map<string, Size>();

  constructor(
    document: DocumentNode,
    private readonly variables: Variables,
  ) {
    for (const each of document.definitions) {
      if (each.kind === Kind.FRAGMENT_DEFINITION) this.#fragments.set(each.name.value, each);
    }
  }

  /** `pageSize` is the `first` of the connection that these selections are on. */
  of({ selections }: SelectionSetNode, type: GraphQLNamedType | undefined, pageSize?: number): Size {
    return selections
      .map((selection) => this.#selection(selection, type, pageSize))
      .reduce((a, b) => ({
        depth: Math.max(a.depth, b.depth),
        aliases: a.aliases + b.aliases,
        cost: a.cost + b.cost,
        expandedFields: a.expandedFields + b.expandedFields,
      }));
  }

  #selection(node: SelectionNode, type: GraphQLNamedType | undefined, pageSize: number | undefined): Size {
    if (node.kind === Kind.FIELD) return this.#field(node, fieldOf(type, node.name.value), pageSize);
    if (node.kind === Kind.INLINE_FRAGMENT) {
      return this.of(
        node.selectionSet,
        node.typeCondition ? schema.getType(node.typeCondition.name.value) : type,
        pageSize,
      );
    }
    const fragment = this.#fragments.get(node.name.value);
    const key = `${node.name.value} ${pageSize}`;
    if (fragment && !this.#measured.has(key)) {
      // A fragment that includes itself counts as nothing here, and validation refuses it.
      this.#measured.set(key, NOTHING);
      this.#measured.set(
        key,
        this.of(fragment.selectionSet, schema.getType(fragment.typeCondition.name.value), pageSize),
      );
    }
    return this.#measured.get(key) ?? NOTHING;
  }

  #field(node: FieldNode, field: GraphQLField<unknown, unknown> | undefined, pageSize: number | undefined): Size {
    const type = getNamedType(field?.type);
    const isPaged = field?.args.some(({ name }) => name === "first");
    const inner = node.selectionSet
      ? this.of(node.selectionSet, type, isPaged ? this.#first(node) : undefined)
      : NOTHING;
    const count = isListType(getNullableType(field?.type)) ? (pageSize ?? this.#listSize(node, type)) : 1;
    const own = Math.ceil((node.alias?.value.length ?? 1) / ALIAS_CHARACTERS_PER_POINT);
    const types = isAbstractType(type) ? schema.getPossibleTypes(type).length : 1;
    return {
      depth: inner.depth + 1,
      aliases: inner.aliases + (node.alias ? 1 : 0),
      cost: own + count * inner.cost,
      expandedFields: 1 + types * inner.expandedFields,
    };
  }

  #first(node: FieldNode): number {
    const first = this.#argument(node, "first") ?? this.#argument(node, "last");
    // Out of range, it is refused as such when the field runs.
    if (typeof first === "number") return first >= 1 && first <= MAX_FIRST ? first : 1;
    return DEFAULT_FIRST;
  }

  #listSize(node: FieldNode, type: GraphQLNamedType | undefined): number {
    const ids = this.#argument(node, "ids");
    if (ids !== undefined) return Array.isArray(ids) ? Math.max(1, ids.length) : 1;
    const name = type?.name ?? "";
    return STORED_LIST_SIZES.get(name) ?? (SHORT_LISTS.test(name) ? SHORT_LIST_SIZE : HOUSE_LIST_SIZE);
  }

  #argument(node: FieldNode, name: string): unknown {
    const argument = node.arguments?.find((each) => each.name.value === name);
    return argument && valueFromASTUntyped(argument.value, this.variables);
  }
}

function fieldOf(type: GraphQLNamedType | undefined, name: string): GraphQLField<unknown, unknown> | undefined {
  if (name === "__schema") return SchemaMetaFieldDef;
  if (name === "__type") return TypeMetaFieldDef;
  return isObjectType(type) || isInterfaceType(type) ? type.getFields()[name] : undefined;
}
