// Everything that the adapter needs from Kysely and that its public API lacks. It throws if a version
// of Kysely is not as expected.

import {
  DefaultQueryExecutor,
  type Kysely,
  type QueryExecutor,
  type QueryId,
  type RootOperationNode,
} from "kysely";
import { createError } from "../errors.js";

export type Database = Pick<Kysely<never>, "getExecutor">;

/** A query as its builder holds it, before any plugin has transformed it. */
export interface QueryParts {
  readonly executor: QueryExecutor;
  readonly node: RootOperationNode;
  readonly queryId: QueryId;
}

const METHOD = "transformQuery";

function ownerOfMethod(object: object | null): object[] {
  if (!object) return [];
  return Object.hasOwn(object, METHOD)
    ? [object]
    : ownerOfMethod(Object.getPrototypeOf(object) as object | null);
}

/**
 * A builder keeps its plugins in a private field, and a plugin that changes only results leaves no
 * trace in the SQL. But `toOperationNode` hands the query to the builder's executor, so this replaces
 * that method of all executors for the length of one synchronous call.
 */
export function partsOf(query: { toOperationNode(): unknown }, db: Database): QueryParts {
  let parts: QueryParts | undefined;
  function record(this: QueryExecutor, node: RootOperationNode, queryId: QueryId): unknown {
    parts = { executor: this, node, queryId };
    return node;
  }

  // The second differs for a transaction, and if `db` is from Kysely's other build.
  const owners = [DefaultQueryExecutor.prototype, db.getExecutor()].flatMap(ownerOfMethod);
  const originals = new Map(owners.map((owner) => [owner, Reflect.get(owner, METHOD) as unknown]));
  try {
    for (const owner of owners) Reflect.set(owner, METHOD, record);
    query.toOperationNode();
  } finally {
    for (const [owner, original] of originals) Reflect.set(owner, METHOD, original);
  }
  if (parts) return parts;
  throw createError(
    "INVALID_ARGUMENT",
    "page: cannot find the query's plugins; build the query and db with one copy of Kysely, of a version in this package's peer range",
  );
}

/** Runs a statement on the connection of `db`, with no plugin. */
export async function execute(
  db: Database,
  node: RootOperationNode,
  queryId: QueryId,
): Promise<Record<string, unknown>[]> {
  const executor = db.getExecutor();
  const compiled = executor.compileQuery(node, queryId);
  const { rows } = await executor.provideConnection((connection) =>
    connection.executeQuery<Record<string, unknown>>(compiled),
  );
  return rows;
}
