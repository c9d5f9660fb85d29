// Benchmarks of deduplication, grouping and joins.

import { contramap, deep, group, number, pairUp, string, struct, uniq } from "@x/eq";
import { Array as EffectArray } from "effect";
import * as remeda from "remeda";
import { below, dataset, flights, generate, parsed, type Flight } from "../data.js";
import { origin } from "../flights.js";
import type { Race, Workload } from "../harness.js";

const ROWS = 100_000;

/** Addresses of which about four in ten are repeats. */
const addresses = (): string[] =>
  parsed(generate(ROWS, (random) => `user${below(ROWS, random)}@example.com`));

const email = (user: { email: string }): string => user.email;

function flightRace(ours: (rows: Flight[]) => unknown, peer: (rows: Flight[]) => unknown): Race {
  const rows = flights(ROWS);
  return { rows: ROWS, ours: () => ours(rows), peers: { remeda: () => peer(rows) } };
}

function joinById<Row extends { id: number }>(lefts: Row[], rights: Row[]): unknown {
  const unpaired = new Map<number, Row>();
  for (const row of rights) unpaired.set(row.id, row);
  const both: [Row, Row][] = [];
  const onlyLeft: Row[] = [];
  for (const row of lefts) {
    const partner = unpaired.get(row.id);
    if (partner) both.push([row, partner]);
    else onlyLeft.push(row);
    unpaired.delete(row.id);
  }
  return { both, onlyLeft, onlyRight: [...unpaired.values()] };
}

export const listWork: Workload[] = [
  {
    name: "lists: uniq of strings",
    prepare() {
      const texts = addresses();
      return {
        rows: ROWS,
        ours: () => uniq(texts, string),
        peers: { Set: () => [...new Set(texts)] },
      };
    },
  },
  {
    name: "lists: uniq by a string key",
    prepare() {
      const users = addresses().map((email) => ({ email }));
      return {
        rows: ROWS,
        ours: () => uniq(users, contramap(string, email)),
        peers: { remeda: () => remeda.uniqueBy(users, email) },
      };
    },
  },
  {
    name: "lists: group by a string key",
    prepare: () =>
      flightRace(
        (rows) => group(rows, contramap(string, origin)),
        (rows) => Object.values(remeda.groupBy(rows, origin)),
      ),
  },
  {
    name: "lists: uniq by a struct of two fields",
    prepare: () =>
      flightRace(
        (rows) => uniq(rows, struct({ origin: string, destination: string })),
        (rows) => remeda.uniqueBy(rows, (flight) => `${flight.origin} ${flight.destination}`),
      ),
  },
  {
    name: "lists: pairUp by id",
    prepare() {
      // A tenth of each list is missing from the other, and the second is in another order.
      const before = generate(ROWS, (_, id) => ({ id }));
      const after = generate(ROWS, (_, i) => ({ id: ROWS / 10 + ((i * 7919) % ROWS) }));
      return {
        rows: ROWS,
        ours: () => pairUp(before, after, struct({ id: number })),
        peers: { "a Map join": () => joinById(before, after) },
      };
    },
  },
  {
    name: "lists: uniq by deep",
    prepare() {
      // Effect remembers the hash of each object, so every call gets rows that it has not seen.
      const real = JSON.parse(dataset("flights-20k.json")) as object[];
      const rows = generate(ROWS, (random) => real[below(real.length, random)]);
      const fresh = (): object[] => rows.map((row) => ({ ...row }));
      return {
        rows: ROWS,
        ours: () => uniq(fresh(), deep),
        peers: { Effect: () => EffectArray.dedupe(fresh()) },
      };
    },
  },
];
