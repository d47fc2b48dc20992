// Maximum flow from senders to receivers by shortest augmenting paths (Edmonds and Karp), whose number does not
// depend on the amounts. Where it gets stuck, the senders that it reached are the set that Hall's theorem promises.
// The weighted flow could not stand in for it: that names no such set, and would not leave a given flow as it is.
import type { Task } from '../linear/task.js';
import { min } from '../numbers/integers.js';

/** Matrices are indexed `[receiver][sender]`, and `null` is no limit. All but `limits` is changed in place. */
export interface Network {
  readonly unsent: bigint[];
  readonly room: (bigint | null)[];
  readonly flow: bigint[][];
  readonly limits: readonly (readonly (bigint | null)[])[];
}

/** `sender` sends more to `receiver`, and as much less to `instead`, if it is not the first on the path. */
interface Step {
  readonly sender: number;
  readonly receiver: number;
  readonly instead: number | null;
}

/** Sends everything and returns `null`, or returns senders who together have more than there is room for. */
export function* transport(network: Network): Task<number[] | null> {
  const { unsent, room, flow, limits } = network;
  const roomy = new Set([...room.keys()].filter((receiver) => room[receiver] !== 0n));
  for (const source of unsent.keys()) {
    // Spares the search its way past those who have their limit of this sender, which is long in a crowd.
    for (const receiver of roomy) {
      if (unsent[source] <= 0n) break;
      send([{ sender: source, receiver, instead: null }]);
    }
    yield roomy.size >> 3;
    while (unsent[source] > 0n) {
      const { path, senders } = yield* shortestPath(network, source, roomy);
      if (path.length === 0) return [...senders].sort((left, right) => left - right);
      send(path);
    }
  }
  return null;

  function send(path: readonly Step[]): void {
    const source = path[path.length - 1].sender;
    const sinkRoom = room[path[0].receiver];
    let amount = min(unsent[source], sinkRoom ?? unsent[source]);
    for (const { sender, receiver, instead } of path) {
      const limit = limits[receiver][sender];
      if (limit !== null) amount = min(amount, limit - flow[receiver][sender]);
      if (instead !== null) amount = min(amount, flow[instead][sender]);
    }
    for (const { sender, receiver, instead } of path) {
      flow[receiver][sender] += amount;
      if (instead !== null) flow[instead][sender] -= amount;
    }
    unsent[source] -= amount;
    if (sinkRoom !== null) room[path[0].receiver] = sinkRoom - amount;
    if (sinkRoom === amount) roomy.delete(path[0].receiver);
  }
}

/** To a receiver in `roomy`, last step first; empty if there is none. */
function* shortestPath({ flow, limits }: Network, source: number, roomy: ReadonlySet<number>) {
  const displacedFrom = new Map<number, number | null>();
  const arrivals = new Map<number | null, Step>();
  const path: Step[] = [];
  let work = 0;
  const isOpen = (sender: number, receiver: number): boolean => flow[receiver][sender] !== limits[receiver][sender];
  const reachesRoom = (sender: number, instead: number | null): boolean => {
    displacedFrom.set(sender, instead);
    for (const receiver of roomy) {
      work++;
      if (!isOpen(sender, receiver)) continue;
      path.push({ sender, receiver, instead });
      for (let step = arrivals.get(instead); step; step = arrivals.get(step.instead)) path.push(step);
      return true;
    }
    return false;
  };
  search: for (const [sender, instead] of reachesRoom(source, null) ? [] : displacedFrom) {
    for (let receiver = 0; receiver < flow.length; receiver++, work++) {
      if (!isOpen(sender, receiver) || arrivals.has(receiver)) continue;
      arrivals.set(receiver, { sender, receiver, instead });
      const sent = flow[receiver];
      for (let other = 0; other < sent.length; other++, work++) {
        if (sent[other] > 0n && !displacedFrom.has(other) && reachesRoom(other, receiver)) break search;
      }
    }
    yield work >> 5;
    work = 0;
  }
  yield work >> 5;
  return { path, senders: displacedFrom.keys() };
}
