// Maximum flow from senders to receivers by shortest augmenting paths (Edmonds and Karp), whose number does not
// depend on the amounts. Where it gets stuck, the senders that it reached are the set that Hall's theorem promises.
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
  for (const source of unsent.keys()) {
    while (unsent[source] > 0n) {
      const { path, senders, work } = shortestPath(network, source);
      yield work;
      if (path.length === 0) return senders;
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
    }
  }
  return null;
}

/** To a receiver with room, last step first; empty if there is none. */
function shortestPath({ unsent, room, flow, limits }: Network, source: number) {
  const displacedFrom = new Map<number, number | null>([[source, null]]);
  const arrivals = new Map<number | null, Step>();
  const path: Step[] = [];
  let work = 0;
  search: for (const [sender, instead] of displacedFrom) {
    work += room.length;
    for (const receiver of room.keys()) {
      if (arrivals.has(receiver) || flow[receiver][sender] === limits[receiver][sender]) continue;
      arrivals.set(receiver, { sender, receiver, instead });
      if (room[receiver] !== 0n) {
        for (let step = arrivals.get(receiver); step; step = arrivals.get(step.instead)) path.push(step);
        break search;
      }
      work += unsent.length;
      for (const [other, sent] of flow[receiver].entries()) {
        if (sent > 0n && !displacedFrom.has(other)) displacedFrom.set(other, receiver);
      }
    }
  }
  return { path, senders: [...displacedFrom.keys()].sort((left, right) => left - right), work: work >> 4 };
}
