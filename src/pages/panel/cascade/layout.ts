// Places the boxes with dagre, and draws each line so that it bends only between rows of boxes, never over one.
import { Graph, layout } from '@dagrejs/dagre';
import { groupBy } from '../../../helpers/group-by.ts';

export interface Size {
  width: number;
  height: number;
}

/** `x` and `y` are of its centre. */
export interface Box extends Size {
  x: number;
  y: number;
}

/** The lines must form no circle, so that the first node comes first. `size` is that of a line's label. */
export interface Sketch {
  nodes: { id: string; size: Size }[];
  lines: { near: string; far: string; size: Size; heads: Heads }[];
}

interface Heads {
  near: boolean;
  far: boolean;
}

export type Direction = 'LR' | 'TB';

/** In the order of the sketch. */
export interface Layout extends Size {
  direction: Direction;
  nodes: Box[];
  lines: { label: Box; path: string }[];
}

/** A box, by how far it is along the map's direction and across it. */
interface Span {
  along: number;
  across: number;
  length: number;
  breadth: number;
}

/** What a line leaves free for its head. */
const HEAD = 8;
const PORT_GAP = 12;

/** `gap` is the room between a row of objects and a row of labels. */
export function layOut(sketch: Sketch, direction: Direction, gap: number): Layout {
  const graph = new Graph();
  graph.setGraph({
    rankdir: direction,
    ranksep: 2 * gap,
    nodesep: 12,
    edgesep: 10,
    marginx: 12,
    marginy: 14,
  });
  for (const { id, size } of sketch.nodes) graph.setNode(id, { ...size });
  for (const { near, far, size } of sketch.lines) graph.setEdge(near, far, { ...size, labelpos: 'c' });
  layout(graph);

  const spanOf = ({ x, y, width = 0, height = 0 }: Box): Span =>
    direction === 'LR'
      ? { along: x, across: y, length: width, breadth: height }
      : { along: y, across: x, length: height, breadth: width };
  const nodes: Box[] = sketch.nodes.map(({ id }) => graph.node(id));
  const labels: Box[] = sketch.lines.map(({ near, far }) => graph.edge(near, far));
  const routes = sketch.lines.map(({ near, far }): Span[] =>
    [graph.node(near), ...graph.edge(near, far).points.slice(1, -1), graph.node(far)].map(spanOf),
  );
  const pathOf = pathMaker([...nodes, ...labels].map(spanOf), portsOf(routes), direction);
  const lines = sketch.lines.map(({ near, far, heads }, index) => ({
    label: graph.edge(near, far),
    path: pathOf(routes[index] ?? [], heads),
  }));
  const { width, height } = graph.graph();
  return { direction, width, height, nodes, lines };
}

function pathMaker(boxes: Span[], ports: Map<Span, number>, direction: Direction) {
  const point = (along: number, across: number) =>
    (direction === 'LR' ? [along, across] : [across, along]).map((value) => value.toFixed(1)).join(' ');
  const halfRow = ({ along }: Span) =>
    Math.max(0, ...boxes.filter((box) => Math.abs(box.along - along) < 1).map(({ length }) => length / 2));
  return (route: Span[], heads: Heads): string => {
    const [nearHead, farHead] = [heads.near ? HEAD : 0, heads.far ? HEAD : 0];
    const parts = route.map((span, index) => {
      const across = ports.get(span) ?? span.across;
      const last = route[index - 1];
      if (!last) return `M${point(span.along + span.length / 2 + nearHead, across)}`;
      const isEnd = index === route.length - 1;
      const before = ports.get(last) ?? last.across;
      // A head takes its direction from the last stretch, which is therefore never empty.
      const leave = last.along + halfRow(last) + (index === 1 ? nearHead + 1 : 0);
      const enter = span.along - halfRow(span) - (isEnd ? farHead + 1 : 0);
      const middle = (leave + enter) / 2;
      const bend = `L${point(leave, before)}C${point(middle, before)} ${point(middle, across)} ${point(enter, across)}`;
      return isEnd ? `${bend}L${point(span.along - span.length / 2 - farHead, across)}` : bend;
    });
    return parts.join('');
  };
}

/** Spreads the ends of lines along the side of their box, in the order in which they lead away from it. */
function portsOf(routes: Span[][]): Map<Span, number> {
  const ends = routes.flatMap((route) =>
    [route, route.toReversed()].flatMap(([end, next]) => (end && next ? { end, next } : [])),
  );
  const sides = groupBy(ends, ({ end, next }) => [end.along, end.across, next.along > end.along].join());
  const ports = new Map<Span, number>();
  for (const side of sides.values()) {
    side.sort((a, b) => a.next.across - b.next.across);
    side.forEach(({ end }, index) => {
      const gap = Math.min(PORT_GAP, (end.breadth - 8) / side.length);
      ports.set(end, end.across + (index - (side.length - 1) / 2) * gap);
    });
  }
  return ports;
}
