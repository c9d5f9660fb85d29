// The subset of `Interval` that its supporting modules use, which avoids an import cycle.

import type { Cut } from "./cut.js";
import type { Domain } from "./domain.js";

export interface Span<A> {
  readonly domain: Domain<A>;
  readonly from: Cut<A>;
  readonly to: Cut<A>;
  readonly isEmpty: boolean;
  has(point: A): boolean;
}
