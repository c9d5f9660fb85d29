import { OrdLike } from "@x/ord";
import { OrderByOptions, Keyset, PageArguments, Connection } from "@x/ord-sql";
import { Prisma } from "@prisma/client/extension";
declare function orderBy<Item extends object = Record<string, never>>(
  ord: OrdLike<never>,
  options: OrderByOptions,
): Item[];
declare function page<Delegate, Args>(
  model: Delegate,
  query: Prisma.Exact<
    Args,
    Omit<Prisma.Args<Delegate, "findMany">, "orderBy" | "take" | "skip" | "cursor" | "distinct">
  >,
  pages: Keyset,
  pageArguments: PageArguments,
): Promise<Connection<Prisma.Result<Delegate, Args, "findFirstOrThrow">>>;
export { orderBy, page };
