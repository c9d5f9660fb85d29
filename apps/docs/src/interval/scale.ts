// The scale of the playground's number line.

import type { Interval } from "@x/interval";

/** The range of the number line that is drawn, and the step by which an end moves on it. */
export interface Scale {
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

/** Ends beyond this are drawn as running off the line, so that no width overflows. */
const FURTHEST = 1e15;

export const isDrawn = (value: number | undefined): value is number =>
  Math.abs(value ?? Infinity) <= FURTHEST;

/** Returns a power of ten that divides a width into at least four steps. */
export function stepFor(width: number, isDiscrete: boolean): number {
  return Math.max(10 ** Math.floor(Math.log10(width / 4)), isDiscrete ? 1 : 1e-15);
}

/** A scale that shows every end with room to spare. Small ends all get the same one, 0 to 10. */
export function scaleFor(intervals: readonly Interval<number>[], isDiscrete: boolean): Scale {
  const ends = intervals
    .flatMap(({ lower, upper }) => [lower?.value, upper?.value])
    .filter(isDrawn);
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  if (ends.every((end) => end >= 0 && end <= 10 && Number.isInteger(end))) {
    return { min: -1, max: 11, step: 1 };
  }
  const width = Math.max(high - low || 10, Math.abs(high) * 1e-12, 1e-12);
  const step = stepFor(width, isDiscrete);
  return {
    min: snap(low - width / 8 - step, step),
    max: snap(high + width / 8 + step, step),
    step,
  };
}

/** The nearest multiple of `step`, without the noise of binary fractions. */
export function snap(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(15));
}

/** How far along the line a value is drawn, from 0 to 100. */
export function percentOf(value: number, { min, max }: Scale): number {
  return Math.max(0, Math.min(100, ((value - min) / (max - min)) * 100));
}
