// @x/unplugin rewrites the chains of this file when the benchmarks are built.
import { chain } from "@x/compare-chain";
import { date } from "@x/ord";
import type { Workload } from "../harness.js";
import * as runTime from "./chains.js";

const dates = chain(date);
const { days, start, end, threeSitesByHand } = runTime;

export const rewritten: Workload = {
  name: "chain: three call sites in turn, rewritten by the plugin",
  prepare: runTime.race(
    () =>
      days.reduce(
        (n, day) =>
          n +
          +dates`${start} <= ${day} < ${end}` +
          +dates`${start} < ${day} <= ${end}` +
          +dates`${end} > ${day} > ${start}`,
        0,
      ),
    threeSitesByHand,
  ),
};
