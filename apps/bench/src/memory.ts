// Measures peak memory use.

import { GCProfiler } from "node:v8";

/**
 * The most memory that `run` holds above its starting level, result included. The heap and typed
 * arrays are read before every garbage collection and at the end, so garbage counts too.
 */
export function peakBytes(run: () => unknown): number {
  const held = (): number => process.memoryUsage().heapUsed + process.memoryUsage().external;
  globalThis.gc?.();
  globalThis.gc?.();
  const before = held();
  const profiler = new GCProfiler();
  profiler.start();
  run();
  const after = held();
  const atCollections = profiler
    .stop()
    .statistics.map(
      ({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory,
    );
  return Math.max(after, ...atCollections) - before;
}
