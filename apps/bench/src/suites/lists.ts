import { contramap, deep, group, string, struct, uniq } from "@x/eq";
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
