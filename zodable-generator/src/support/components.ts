interface Visit<T> {
  node: T;
  index: number;
  low: number;
  pending: Iterator<T>;
  onStack: boolean;
}

/**
 * The strongly connected components of a graph, each after those it points to. This is Tarjan's algorithm without
 * recursion, so that a long chain cannot overflow the stack.
 */
export function components<T>(nodes: Iterable<T>, successors: (node: T) => Iterable<T>): T[][] {
  const visits = new Map<T, Visit<T>>();
  const open: Visit<T>[] = [];
  const path: Visit<T>[] = [];
  const found: T[][] = [];

  const enter = (node: T): void => {
    const pending = successors(node)[Symbol.iterator]();
    const visit = { node, index: visits.size, low: visits.size, pending, onStack: true };
    visits.set(node, visit);
    open.push(visit);
    path.push(visit);
  };

  const leave = (visit: Visit<T>): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.low = Math.min(parent.low, visit.low);
    if (visit.low !== visit.index) return;
    const members = open.splice(open.lastIndexOf(visit));
    for (const member of members) member.onStack = false;
    found.push(members.map(({ node }) => node));
  };

  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.pending.next();
      if (next.done) {
        leave(visit);
        continue;
      }
      const seen = visits.get(next.value);
      if (!seen) enter(next.value);
      else if (seen.onStack) visit.low = Math.min(visit.low, seen.index);
    }
  }
  return found;
}
