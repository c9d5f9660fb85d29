import type { Cut } from "./cut.js";
import type { Domain } from "./domain.js";

/** What the parts of `Interval` need to know of one, so that they need not import it. */
export interface Span<A> {
  readonly domain: Domain<A>;
  readonly from: Cut<A>;
  readonly to: Cut<A>;
  readonly isEmpty: boolean;
  has(point: A): boolean;
}
