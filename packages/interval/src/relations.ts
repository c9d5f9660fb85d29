// The relations between two intervals: Allen's interval algebra, and a coarser set of seven.

/** Allen's thirteen relations. `"meets"` means touching, with no shared point and no gap. */
export type Relation =
  | "before"
  | "meets"
  | "overlaps"
  | "starts"
  | "during"
  | "finishes"
  | "equal"
  | "finishedBy"
  | "contains"
  | "startedBy"
  | "overlappedBy"
  | "metBy"
  | "after";

/** Seven coarser relations, which ignore whether the ends touch. */
export type Placement =
  "before" | "overlapsBefore" | "equal" | "contains" | "within" | "overlapsAfter" | "after";

/**
 * The relation of two overlapping intervals, indexed by how their lower ends compare, then their
 * upper ends.
 */
export const WHEN_OVERLAPPING: readonly (readonly Relation[])[] = [
  ["overlaps", "finishedBy", "contains"],
  ["starts", "equal", "startedBy"],
  ["during", "finishes", "overlappedBy"],
];

export const PLACEMENTS: Readonly<Record<Relation, Placement>> = {
  before: "before",
  meets: "before",
  overlaps: "overlapsBefore",
  starts: "within",
  during: "within",
  finishes: "within",
  equal: "equal",
  finishedBy: "contains",
  contains: "contains",
  startedBy: "contains",
  overlappedBy: "overlapsAfter",
  metBy: "after",
  after: "after",
};
