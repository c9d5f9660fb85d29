// The workloads that are timed on their first call, as in a script or after a click.

import { replaceEqualDeep } from "@tanstack/query-core";
import { deep, share, uniq } from "@x/eq";
import { sort } from "@x/ord";
import fastDeepEqual from "fast-deep-equal";
import * as remeda from "remeda";
import { dataset, flights } from "../data.js";
import { flightsByHand, threeKeys } from "../flights.js";

export interface FirstCall {
  readonly name: string;
  readonly peer: string;
  /** Builds the data, and returns our call and the peer's. */
  readonly prepare: () => { readonly ours: () => unknown; readonly peer: () => unknown };
}

const movies = (): object[] => JSON.parse(dataset("movies.json")) as object[];

export const firstCalls: FirstCall[] = [
  ...[10, 2000, 20_000, 200_000].map((count): FirstCall => ({
    name: `first call: sort ${count.toLocaleString("en")} flights by three keys`,
    peer: "hand-written",
    prepare() {
      const rows = flights(count);
      return { ours: () => sort(rows, threeKeys), peer: () => [...rows].sort(flightsByHand) };
    },
  })),
  {
    name: "first call: deep.equals of movies.json",
    peer: "fast-deep-equal",
    prepare() {
      const [a, b] = [movies(), movies()];
      return { ours: () => deep.equals(a, b), peer: () => fastDeepEqual(a, b) };
    },
  },
  {
    name: "first call: share of movies.json, with one row changed",
    peer: "TanStack's replaceEqualDeep",
    prepare() {
      const [previous, next] = [movies(), movies().with(1000, {})];
      return {
        ours: () => share(previous, next, deep),
        peer: () => replaceEqualDeep(previous, next),
      };
    },
  },
  {
    name: "first call: uniq of 2,000 flights by deep",
    peer: "remeda",
    prepare() {
      const rows = flights(2000);
      return {
        ours: () => uniq(rows, deep),
        peer: () => remeda.uniqueWith(rows, remeda.isDeepEqual),
      };
    },
  },
];
