/** Allen's thirteen relations. `"meets"` is touching with no point shared and none between. */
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

/** The seven coarser relations, which do not ask whether ends touch. */
export type Placement =
  "before" | "overlapsBefore" | "equal" | "contains" | "within" | "overlapsAfter" | "after";

/** Of two intervals that share a point: by how their lower ends compare, then their upper ends. */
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
