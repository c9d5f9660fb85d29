// A list that is read and changed by place in logarithmic time: a tree of short blocks. It knows
// nothing of order, but keeps beside each value its lead, by which `sorted-values.ts` finds places.

/** Longer blocks take longer to shift, and shorter ones make the tree deeper. */
const MOST = 96;

/** A block with fewer is joined to a neighbour, which gives its memory back. */
const FEWEST = 40;

export interface Block {
  /** In a branch, these are the last value of each child and its lead. */
  values: unknown[];
  leads: unknown[];
  /** In a leaf of a map, what each value maps to. In a branch, the children. */
  links: unknown[] | undefined;
  /** In a branch, how many values lie under each child. */
  sizes: number[] | undefined;
}

// Leads are changed only through the methods of arrays. An assignment that met both numbers and
// text would make the runtime keep every number as an object of its own.

function sliceOf({ values, leads, links, sizes }: Block, start: number, end: number): Block {
  return {
    values: values.slice(start, end),
    leads: leads.slice(start, end),
    links: links?.slice(start, end),
    sizes: sizes?.slice(start, end),
  };
}

function joined(a: Block, b: Block): Block {
  return {
    values: a.values.concat(b.values),
    leads: a.leads.concat(b.leads),
    links: a.links?.concat(b.links),
    sizes: a.sizes?.concat(b.sizes!),
  };
}

/** A block of any length as even pieces, none too long. */
function piecesOf(block: Block, most: number = MOST): Block[] {
  const { length } = block.values;
  const count = Math.max(1, Math.ceil(length / most));
  const edge = (i: number): number => Math.round((i * length) / count);
  return Array.from({ length: count }, (_, i) => sliceOf(block, edge(i), edge(i + 1)));
}

function sizeOf({ values, sizes }: Block): number {
  return sizes ? sizes.reduce((sum, size) => sum + size, 0) : values.length;
}

function branchOver(children: Block[]): Block {
  const branch: Block = { values: [], leads: children[0]!.leads.slice(0, 0), links: [], sizes: [] };
  children.forEach((child, i) => replaceChildren(branch, i, 0, [child]));
  return branch;
}

/** Puts other children in place of `count` of a branch's own, from `start` on. */
function replaceChildren(branch: Block, start: number, count: number, children: Block[]): void {
  branch.values.splice(start, count, ...children.map(({ values }) => values.at(-1)));
  branch.leads.splice(start, count, ...children.map(({ leads }) => leads.at(-1)));
  branch.links!.splice(start, count, ...children);
  branch.sizes!.splice(start, count, ...children.map(sizeOf));
}

export const childOf = ({ links }: Block, i: number): Block => links![i] as Block;

/** The tree of one long leaf. Its blocks are left with room to grow. */
export function treeOf(all: Block): Block {
  let level = all;
  while (level.values.length > MOST) level = branchOver(piecesOf(level, (MOST * 3) / 4));
  return sliceOf(level, 0, MOST);
}

/** The leaf that has a place, and where in it that is. */
export function leafAt(block: Block, place: number): [leaf: Block, at: number] {
  while (block.sizes) {
    let i = 0;
    while (place >= block.sizes[i]!) place -= block.sizes[i++]!;
    block = childOf(block, i);
  }
  return [block, place];
}

/** Gives the root, which is a new one if the tree has grown taller. */
export function insertAt(
  root: Block,
  place: number,
  value: unknown,
  lead: unknown,
  link: unknown,
): Block {
  insertUnder(root, place, value, lead, link);
  return root.values.length > MOST ? branchOver(piecesOf(root)) : root;
}

function insertUnder(
  block: Block,
  place: number,
  value: unknown,
  lead: unknown,
  link: unknown,
): void {
  const { sizes } = block;
  if (!sizes) {
    block.values.splice(place, 0, value);
    block.leads.splice(place, 0, lead);
    block.links?.splice(place, 0, link);
    return;
  }
  let i = 0;
  while (place > sizes[i]!) place -= sizes[i++]!;
  const child = childOf(block, i);
  insertUnder(child, place, value, lead, link);
  if (child.values.length > MOST) return replaceChildren(block, i, 1, piecesOf(child));
  const isNewLast = place === sizes[i];
  sizes[i]!++;
  if (isNewLast) noteLast(block, i);
}

/** Gives the root, which is a new one if the tree has grown shorter. */
export function removeAt(root: Block, place: number): Block {
  removeUnder(root, place);
  return root.sizes?.length === 1 ? childOf(root, 0) : root;
}

function removeUnder(block: Block, place: number): void {
  const { sizes } = block;
  if (!sizes) {
    block.values.splice(place, 1);
    block.leads.splice(place, 1);
    block.links?.splice(place, 1);
    return;
  }
  let i = 0;
  while (place >= sizes[i]!) place -= sizes[i++]!;
  const child = childOf(block, i);
  removeUnder(child, place);
  if (child.values.length < FEWEST) {
    const left = Math.max(i - 1, 0);
    return replaceChildren(
      block,
      left,
      2,
      piecesOf(joined(childOf(block, left), childOf(block, left + 1))),
    );
  }
  sizes[i]!--;
  const wasLast = place === sizes[i];
  if (wasLast) noteLast(block, i);
}

function noteLast(branch: Block, i: number): void {
  const { values, leads } = childOf(branch, i);
  branch.values[i] = values.at(-1);
  branch.leads.splice(i, 1, leads.at(-1));
}
