/**
 * A tree on the nodes of a network, rooted at node 0, whose branches can be cut off and hung elsewhere. Nearly every
 * agent of a crowd is a leaf. A leaf may rest: it keeps its parent and arc, but is not visited when its branch moves.
 */
export class SpanningTree {
  readonly parents: Int32Array;
  /** By node: the arc that joins it to its parent. */
  readonly arcs: Int32Array;
  readonly depths: Int32Array;
  private readonly firstChildren: Int32Array;
  private readonly nextSiblings: Int32Array;
  private readonly previousSiblings: Int32Array;
  /** By node: its parent if it rests, and otherwise itself. */
  readonly anchors: Int32Array;
  private readonly restingChildren: Int32Array;
  /** Filled by `list`. */
  readonly listed: Int32Array;

  constructor(nodeCount: number) {
    const byNode = (): Int32Array => new Int32Array(nodeCount).fill(-1);
    [this.parents, this.arcs, this.listed] = [byNode(), byNode(), byNode()];
    [this.firstChildren, this.nextSiblings, this.previousSiblings] = [byNode(), byNode(), byNode()];
    [this.depths, this.restingChildren] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
    this.anchors = byNode().map((_, node) => node);
  }

  attach(node: number, parent: number, arc: number): void {
    const first = this.firstChildren[parent];
    this.parents[node] = parent;
    this.arcs[node] = arc;
    this.nextSiblings[node] = first;
    this.previousSiblings[node] = -1;
    if (first >= 0) this.previousSiblings[first] = node;
    this.firstChildren[parent] = node;
  }

  /** Cuts off the branch below `top`, and hangs it from `parent` by `node`, which lies in it. */
  rehang(top: number, node: number, parent: number, arc: number): void {
    for (let [at, above, by] = [node, parent, arc]; above !== top; ) {
      const formerParent = this.parents[at];
      const formerArc = this.arcs[at];
      this.detach(at);
      this.attach(at, above, by);
      above = at;
      at = formerParent;
      by = formerArc;
    }
  }

  /** Lists a branch, parents before their children, mends its depths, and returns its size. */
  list(top: number): number {
    const { listed, depths, firstChildren, nextSiblings } = this;
    listed[0] = top;
    depths[top] = top === 0 ? 0 : depths[this.parents[top]] + 1;
    let size = 1;
    for (let place = 0; place < size; place++) {
      const depth = depths[listed[place]] + 1;
      for (let child = firstChildren[listed[place]]; child >= 0; child = nextSiblings[child]) {
        depths[child] = depth;
        listed[size++] = child;
      }
    }
    return size;
  }

  commonAncestor(one: number, other: number): number {
    const { parents, depths } = this;
    let left = one;
    let right = other;
    while (left !== right) {
      if (depths[left] > depths[right]) left = parents[left];
      else right = parents[right];
    }
    return left;
  }

  restIfLeaf(node: number): boolean {
    if (this.firstChildren[node] >= 0 || this.restingChildren[node] > 0) return false;
    this.detach(node);
    this.anchors[node] = this.parents[node];
    this.restingChildren[this.parents[node]]++;
    return true;
  }

  wake(node: number): void {
    const parent = this.parents[node];
    this.attach(node, parent, this.arcs[node]);
    this.depths[node] = this.depths[parent] + 1;
    this.anchors[node] = node;
    this.restingChildren[parent]--;
  }

  private detach(node: number): void {
    const previous = this.previousSiblings[node];
    const next = this.nextSiblings[node];
    if (previous >= 0) this.nextSiblings[previous] = next;
    else this.firstChildren[this.parents[node]] = next;
    if (next >= 0) this.previousSiblings[next] = previous;
  }
}
