/**
 * A tree whose branches may cross, drawn as treebanks draw discontinuous phrases: a bar under each node, and an upright
 * from the bar to each child. Branches then cross only at right angles.
 *
 * Every leaf and every node stands in a column. Nodes whose bars would meet go in different rows, and within a row the
 * columns keep far enough apart that no upright runs through a label.
 */
import { at } from "../drawing/at.js";
import { LEAF_GAP, type Tree, type Vertex } from "./vertex.js";

const STEM = 7;
const DROP = 13;
const CLEARANCE = 10;

/** Columns are numbered from the left. Row 0 holds the leaves, and rows count upwards. */
interface Cell {
  vertex: Vertex;
  column: number;
  row: number;
  parent?: Cell;
  children: Cell[];
}

/**
 * Children before their parents. A node stands over its one subtree if it has just one, so that a chain is
 * upright; else over its middle child, or in a new column between the middle two.
 */
function cellsInColumns({ nodes, leaves }: Tree): Cell[] {
  const places = leaves.map((_, place) => place);
  const byPlace = (a: number, b: number): number => at(places, a) - at(places, b) || a - b;
  const cells = new Map<Vertex, Cell>(
    leaves.map((vertex, column) => [vertex, { vertex, column, row: 0, children: [] }]),
  );
  for (const vertex of nodes.toReversed()) {
    const children = vertex.children.flatMap((child) => cells.get(child) ?? []);
    const subtrees = children.filter((child) => child.children.length > 0);
    const columns = (subtrees.length === 1 ? subtrees : children).map(({ column }) => column).sort(byPlace);
    const middle = Math.floor(columns.length / 2);
    let column = at(columns, middle);
    if (columns.length % 2 === 0)
      column = places.push((at(places, at(columns, middle - 1)) + at(places, column)) / 2) - 1;
    const cell = { vertex, column, row: 0, children };
    for (const child of children) child.parent = cell;
    cells.set(vertex, cell);
  }
  const order = [...places.keys()].sort(byPlace);
  for (const cell of cells.values()) cell.column = order.indexOf(cell.column);
  return [...cells.values()];
}

function assignRows(cells: Cell[]): void {
  const bars: [number, number][][] = [];
  for (const cell of cells.filter(({ children }) => children.length > 0)) {
    const columns = [cell, ...cell.children].map(({ column }) => column);
    const [from, to] = [Math.min(...columns), Math.max(...columns)];
    cell.row = 1 + Math.max(...cell.children.map(({ row }) => row));
    while (bars[cell.row]?.some(([left, right]) => left <= to && from <= right)) cell.row++;
    bars[cell.row] = [...(bars[cell.row] ?? []), [from, to]];
  }
}

interface Separation {
  left: number;
  right: number;
  least: number;
}

/** The distances that columns must keep, in the order of their left columns. */
function separations(cells: Cell[], columns: number): Separation[] {
  const rows = Array.from({ length: at(cells, -1).row + 1 }, () => new Map<number, number>());
  for (const { column, row, parent } of cells) {
    for (let above = row + 1; above <= (parent?.row ?? row); above++) at(rows, above).set(column, 0);
  }
  for (const { vertex, column, row } of cells) {
    at(rows, row).set(column, vertex.width + (row === 0 ? LEAF_GAP - CLEARANCE : 0));
  }
  const found = Array.from({ length: columns - 1 }, (_, left) => ({ left, right: left + 1, least: 0 }));
  for (const row of rows) {
    const standing = [...row].sort(([a], [b]) => a - b);
    for (const [i, [right, rightWidth]] of standing.slice(1).entries()) {
      const [left, leftWidth] = at(standing, i);
      found.push({ left, right, least: (leftWidth + rightWidth) / 2 + CLEARANCE });
    }
  }
  return found.sort((a, b) => a.left - b.left);
}

/** Packing to the left and packing to the right both keep every distance, and so does their mean. */
function placeAcross(cells: Cell[]): void {
  const columns = Math.max(...cells.map(({ column }) => column)) + 1;
  const apart = separations(cells, columns);
  const [fromLeft, fromRight] = [Array<number>(columns).fill(0), Array<number>(columns).fill(0)];
  for (const { left, right, least } of apart) {
    fromLeft[right] = Math.max(at(fromLeft, right), at(fromLeft, left) + least);
  }
  for (const { left, right, least } of apart.toReversed()) {
    fromRight[left] = Math.max(at(fromRight, left), at(fromRight, right) + least);
  }
  for (const { vertex, column } of cells) vertex.x = (at(fromLeft, column) - at(fromRight, column)) / 2;
}

export function layOutCrossing(tree: Tree): void {
  const cells = cellsInColumns(tree);
  assignRows(cells);
  placeAcross(cells);

  let y = 0;
  for (let row = at(cells, -1).row; row > 0; row--) {
    const standing = cells.filter((cell) => cell.row === row).map(({ vertex }) => vertex);
    y += Math.max(...standing.map(({ height }) => height));
    for (const node of standing) node.y = y - node.height;
    y += STEM + DROP;
  }
  const baseline = y + Math.max(...tree.leaves.map(({ roof }) => roof));
  for (const leaf of tree.leaves) leaf.y = baseline;

  for (const { x, y, height, children } of tree.nodes) {
    for (const child of children) {
      child.branch = [
        { x, y: y + height },
        { x, y: y + height + STEM },
        { x: child.x, y: y + height + STEM },
        { x: child.x, y: child.y - child.roof },
      ];
    }
  }
}
