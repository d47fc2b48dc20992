// The flow of greatest gain, by the network simplex method. Its pivots follow the shape of the network and not the
// amounts, and a change of the gains keeps the last flow as a start. The tree is kept strongly feasible (Cunningham,
// 1976), which rules out cycling, and arcs are priced a block at a time (Grigoriadis, 1986).
import type { Task } from '../../linear/task.js';
import { abs, sum } from '../../numbers/integers.js';
import { SpanningTree } from './spanning-tree.js';

/** Each arc carries from 0 up to its capacity, and each node sends its supply more than it gets. */
export interface Network {
  readonly tails: readonly number[];
  readonly heads: readonly number[];
  readonly capacities: readonly bigint[];
  readonly supplies: readonly bigint[];
  /** For some nodes, an arc that leads on towards node 0. They make a first tree. */
  readonly exits: readonly (number | undefined)[];
}

/** What a unit gains on each arc, and a bound on the size of that. */
export interface ExactGains {
  readonly most: bigint;
  of(arc: number): bigint;
}

const [EMPTY, FULL, BOUND] = [1, -1, 0];

export class NetworkSimplex {
  /** By arc: whole numbers, none larger in size than `largestGain`. The caller fills them in. */
  readonly gains: Float64Array;
  /** Up to here, all sums of gains are exact in doubles. */
  readonly largestGain: number;
  readonly flows: bigint[];
  private readonly rooms: bigint[];
  /** The network's own. After them comes one for each node, which joins it to the root at a penalty. */
  private readonly arcCount: number;
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  /** The way in which an arc's flow can change; `BOUND` in the tree, and without capacity. */
  private readonly states: Int8Array;
  private readonly tree: SpanningTree;
  /** An arc of the tree gains its head's potential less its tail's. */
  private readonly potentials: Float64Array;
  /** For a node that rests: its potential less its parent's. Otherwise 0. */
  private readonly offsets: Float64Array;
  private readonly block: number;
  private nextArc = 0;
  private steps = 0;

  constructor({ tails, heads, capacities, supplies, exits }: Network) {
    const [arcCount, nodeCount] = [tails.length, supplies.length];
    this.arcCount = arcCount;
    this.block = 10 + Math.ceil(Math.sqrt(arcCount));
    this.largestGain = Math.floor(2 ** 49 / nodeCount);
    this.gains = new Float64Array(arcCount + nodeCount).fill(-(2 ** 50), arcCount);
    this.potentials = new Float64Array(nodeCount);
    [this.tails, this.heads] = [new Int32Array(arcCount + nodeCount), new Int32Array(arcCount + nodeCount)];
    this.tails.set(tails);
    this.heads.set(heads);
    this.states = new Int8Array(arcCount + nodeCount);
    for (let arc = 0; arc < arcCount; arc++) if (capacities[arc] > 0n) this.states[arc] = EMPTY;
    const plenty = 1n + sum(capacities) + sum(supplies.map(abs));
    this.flows = new Array<bigint>(arcCount + 1).fill(0n).concat(supplies.slice(1).map(abs));
    this.rooms = capacities.concat(supplies.map(() => plenty));
    this.tree = new SpanningTree(nodeCount);
    for (let node = 1; node < nodeCount; node++) {
      (supplies[node] < 0n ? this.heads : this.tails)[arcCount + node] = node;
      const exit = exits[node];
      const arc = exit !== undefined && supplies[node] === 0n && capacities[exit] > 0n ? exit : arcCount + node;
      this.states[arc] = BOUND;
      this.tree.attach(node, arc < arcCount ? heads[arc] : 0, arc);
    }
    this.offsets = new Float64Array(nodeCount);
    for (let node = 1; node < nodeCount; node++) this.tree.restIfLeaf(node);
  }

  /** After an optimum has been reached: whether all supplies are met, as they are if they can be. */
  get isFeasible(): boolean {
    return this.flows.slice(this.arcCount).every((flow) => flow === 0n);
  }

  /** Reaches an optimum for `gains`. */
  *optimise(): Task<void> {
    const { tree, potentials, offsets } = this;
    const size = tree.list(0);
    for (let place = 1; place < size; place++) {
      const node = tree.listed[place];
      potentials[node] = potentials[tree.parents[node]] + this.riseTo(node);
    }
    for (let node = 1; node < offsets.length; node++)
      if (tree.anchors[node] !== node) offsets[node] = this.riseTo(node);
    this.steps = offsets.length;
    for (let arc = this.enteringArc(); arc >= 0; arc = this.enteringArc()) {
      this.pivot(arc);
      if (this.steps < 100_000) continue;
      yield this.steps >> 8;
      this.steps = 0;
    }
    yield this.steps >> 8;
  }

  /** Goes on to an optimum for gains that `gains` only comes near. */
  *optimiseExactly(gains: ExactGains): Task<void> {
    let surplusOf = this.surpluses(gains);
    for (let arc = 0, clean = 0; clean < this.arcCount; arc = (arc + 1) % this.arcCount) {
      const state = this.states[arc];
      if (++clean % 1024 === 0) yield 100;
      if (state === BOUND || (state === EMPTY ? surplusOf(arc) <= 0n : surplusOf(arc) >= 0n)) continue;
      this.pivot(arc);
      surplusOf = this.surpluses(gains);
      yield (this.potentials.length + (clean % 1024)) / 10;
      clean = 0;
    }
  }

  /** What a further unit on an arc would gain, with the tree making up for it. */
  surpluses(gains: ExactGains): (arc: number) => bigint {
    const { tree, tails, heads } = this;
    const size = tree.list(0);
    const resting = [...tree.anchors.keys()].filter((node) => tree.anchors[node] !== node);
    const penalty = (gains.most + 1n) * BigInt(tree.anchors.length);
    const potentials = new Array<bigint>(tree.anchors.length).fill(0n);
    for (const node of [...tree.listed.subarray(1, size), ...resting]) {
      const arc = tree.arcs[node];
      const gain = arc < this.arcCount ? gains.of(arc) : -penalty;
      potentials[node] = potentials[tree.parents[node]] + (heads[arc] === node ? gain : -gain);
    }
    return (arc) => gains.of(arc) + potentials[tails[arc]] - potentials[heads[arc]];
  }

  /** A node's potential less its parent's. */
  private riseTo(node: number): number {
    const arc = this.tree.arcs[node];
    return this.heads[arc] === node ? this.gains[arc] : -this.gains[arc];
  }

  /** The best arc of the next block that has one worth changing, or −1. */
  private enteringArc(): number {
    const { gains, potentials, tails, heads, states, offsets, arcCount, block } = this;
    const { anchors } = this.tree;
    let best = -1;
    let most = 0;
    for (let seen = 0; seen < arcCount && best < 0; ) {
      const start = this.nextArc;
      const end = Math.min(start + block, arcCount);
      for (let arc = start; arc < end; arc++) {
        const tail = tails[arc];
        const head = heads[arc];
        const fall = potentials[anchors[tail]] + offsets[tail] - (potentials[anchors[head]] + offsets[head]);
        const surplus = states[arc] * (gains[arc] + fall);
        if (surplus > most) {
          most = surplus;
          best = arc;
        }
      }
      seen += end - start;
      this.steps += end - start;
      this.nextArc = end === arcCount ? 0 : end;
    }
    return best;
  }

  /** Sends all that can go round the arc's cycle: down the tree to `first`, along the arc, and up from `second`. */
  private pivot(entering: number): void {
    const { tree, tails, heads, flows, rooms, states } = this;
    const { parents, arcs } = tree;
    const rises = states[entering] === EMPTY;
    const first = rises ? tails[entering] : heads[entering];
    const second = rises ? heads[entering] : tails[entering];
    this.wake(first);
    this.wake(second);
    const apex = tree.commonAncestor(first, second);
    let amount = rises ? rooms[entering] : flows[entering];
    let top = -1;
    let end = first;
    for (let node = first; node !== apex; node = parents[node]) {
      const open = (heads[arcs[node]] === node ? rooms : flows)[arcs[node]];
      if (open >= amount) continue;
      amount = open;
      top = node;
    }
    for (let node = second; node !== apex; node = parents[node]) {
      const open = (tails[arcs[node]] === node ? rooms : flows)[arcs[node]];
      if (open > amount) continue;
      amount = open;
      top = node;
      end = second;
    }
    if (amount > 0n) {
      this.send(entering, rises, amount);
      for (let node = first; node !== apex; node = parents[node])
        this.send(arcs[node], heads[arcs[node]] === node, amount);
      for (let node = second; node !== apex; node = parents[node])
        this.send(arcs[node], tails[arcs[node]] === node, amount);
    }
    const leaving = top < 0 ? entering : arcs[top];
    states[entering] = BOUND;
    states[leaving] = flows[leaving] === 0n ? EMPTY : FULL;
    if (top >= 0) this.rehang(top, end, entering);
  }

  private send(arc: number, forwards: boolean, amount: bigint): void {
    (forwards ? this.flows : this.rooms)[arc] += amount;
    (forwards ? this.rooms : this.flows)[arc] -= amount;
    this.steps += 16;
  }

  private rehang(top: number, end: number, entering: number): void {
    const { tree, potentials } = this;
    const tail = this.tails[entering];
    const head = this.heads[entering];
    const surplus = this.gains[entering] + potentials[tail] - potentials[head];
    const shift = end === head ? surplus : -surplus;
    tree.rehang(top, end, end === head ? tail : head, entering);
    const size = tree.list(end);
    for (let place = 0; place < size; place++) {
      const node = tree.listed[place];
      potentials[node] += shift;
      if (tree.restIfLeaf(node)) this.offsets[node] = this.riseTo(node);
    }
    this.steps += 64 + 4 * size;
  }

  private wake(node: number): void {
    const { tree, potentials, offsets } = this;
    if (tree.anchors[node] === node) return;
    potentials[node] = potentials[tree.anchors[node]] + offsets[node];
    offsets[node] = 0;
    tree.wake(node);
  }
}
