/**
 * Pairs of objects taken to be equal because they have been compared or are being compared. That
 * ends cycles, and stops shared parts being walked again.
 *
 * Looking up every pair would be several times slower on ordinary data, so after a run of new pairs
 * the walk gets some `fuel` to go on without looking. Each refill is paid for by joining objects,
 * which can happen only once per object, so the total stays linear. (Adams and Dybvig, 2008.)
 */
export interface Assumptions {
  fuel: number;
  /** How many new pairs have been met in a row. */
  streak: number;
  /** A union-find forest: objects with one root are taken to be equal. */
  parents?: Map<object, object | undefined>;
  /** Each change to `parents` with the value it replaced, kept once there is cause to undo any. */
  trail?: [object, object | undefined][];
}

export const FUEL = 1000;
const STREAK = 8;

/** Whether the two are already taken to be equal. If not, from now on they may be. */
export function isAssumed(state: Assumptions, a: object, b: object): boolean {
  state.parents ??= new Map();
  a = rootOf(state, a);
  b = rootOf(state, b);
  if (a !== b) link(state, a, b);
  state.streak = a === b ? 0 : state.streak + 1;
  state.fuel = state.streak >= STREAK ? FUEL : 0;
  state.streak %= STREAK;
  return a === b;
}

/** Takes back what was assumed since the trail had this `length`. */
export function undo({ parents, trail }: Assumptions, length: number): void {
  while (trail!.length > length) parents!.set(...trail!.pop()!);
}

function rootOf(state: Assumptions, node: object): object {
  for (let parent; (parent = state.parents!.get(node)); node = parent) {
    const grandparent = state.parents!.get(parent);
    if (grandparent) link(state, node, grandparent);
  }
  return node;
}

function link({ parents, trail }: Assumptions, node: object, parent: object): void {
  trail?.push([node, parents!.get(node)]);
  parents!.set(node, parent);
}
