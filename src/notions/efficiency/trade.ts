// Reads trades off the solutions of challenges, and turns them into witnesses and keys.
import type { Form, Point, Row } from '../../linear/model.js';
import { dot, min } from '../../numbers/integers.js';
import { type Allocation, cellOf, type Move, PILE, type Trade } from '../../problem/allocation.js';
import { amountOf } from '../../problem/division.js';
import type { Problem } from '../../problem/problem.js';
import { rowUses } from '../../problem/terms/row-index.js';
import type { Key } from '../definitions/definition.js';
import { changesOf, gainsOf, readTradeKey } from '../definitions/efficiency/trade.js';
import type { TradeChallenge, Undominated } from '../definitions/efficiency/undominated.js';
import { denseForm, inInstanceUnits, sumForm } from '../forms.js';
import type { NotionRules, Violation } from '../notion.js';

/** The trade with the fewest copies that changes each cell by `changes[cellOf(…)]`. The pile makes up the difference. */
function tradeWithChanges(problem: Problem, changes: Point): Trade {
  const moves: Move[] = [];
  for (let item = 0; item < problem.itemCount; item++) {
    const places = problem.values.map((_, place) => ({ place, net: changes[cellOf(problem, place, item)] }));
    places.push({ place: PILE, net: places.reduce((rest, { net }) => rest - net, 0n) });
    const takers = places.filter(({ net }) => net > 0n);
    for (const giver of places.filter(({ net }) => net < 0n)) {
      for (const taker of takers) {
        const copies = min(-giver.net, taker.net);
        if (copies === 0n) continue;
        moves.push({ from: giver.place, to: taker.place, item, copies });
        giver.net += copies;
        taker.net -= copies;
      }
    }
  }
  return moves;
}

function tradeKey(trade: Trade): Key {
  const key: bigint[] = [];
  for (const { from, to, item, copies } of trade) key.push(BigInt(from), BigInt(to), BigInt(item), copies);
  return key;
}

function violationBy(problem: Problem, trade: Trade): Violation {
  const { money, instance } = problem;
  const named = (place: number): number | null => (place === PILE ? null : place);
  const moves = trade.filter(({ item }) => item !== money?.item);
  const payments = changesOf(problem, trade).filter(({ item }) => item === money?.item);
  const receives = (agent: number): string =>
    amountOf(instance, payments.find(({ place }) => place === agent)?.net ?? 0n);
  return {
    witness: {
      kind: 'trade',
      moves: moves.map(({ from, to, item, copies }) => ({
        from: named(from),
        to: named(to),
        item,
        copies: `${copies}`,
      })),
      gains: gainsOf(problem, trade).map((gain) => inInstanceUnits(problem, gain)),
      ...(money && { money: instance.agents.map((_, agent) => receives(agent)) }),
    },
    keys: [tradeKey(trade)],
  };
}

/** Grows with the trade. Unless copies are counted, it has only the cells that can change in one direction, to be linear. */
function sizeOf({ agentCount, itemCount }: Problem, { model, moved }: TradeChallenge): Form {
  const direction = (least: bigint, cell: number): bigint => (least === 0n ? 1n : model.upper[cell] === 0n ? -1n : 0n);
  return moved ? sumForm(moved) : denseForm(model.lower.slice(0, agentCount * itemCount).map(direction));
}

const tradeAt = (problem: Problem, { flows }: TradeChallenge, point: Point): Trade =>
  flows?.map(({ variable, ...route }) => ({ ...route, copies: point[variable] })).filter(({ copies }) => copies > 0n) ??
  tradeWithChanges(problem, point);

export function tradeRules(problem: Problem, definition: Undominated): NotionRules {
  const { challenges, improves, obstacles, acceptsWeights } = definition;
  function violation(allocation: Allocation, trade: Trade): Violation | null {
    // Reads only the cells that the clause speaks of, since thousands of trades may be tried on a large allocation.
    const held = (cell: number): bigint => allocation[Math.floor(cell / problem.itemCount)][cell % problem.itemCount];
    const stands = ({ variables, coefficients, limit }: Row): boolean =>
      dot(coefficients, variables.map(held)) <= limit;
    return obstacles(trade, rowUses)?.some(stands) === false ? violationBy(problem, trade) : null;
  }
  return {
    initialKeys: () => [],
    clause: (key) => obstacles(readTradeKey(problem, key), rowUses),
    violation: () => null,
    challenges: (allocation) =>
      challenges(allocation).map((challenge) => ({
        model: challenge.model,
        prefer: sizeOf(problem, challenge),
        violation: (rival) => violationBy(problem, tradeAt(problem, challenge, rival)),
      })),
    trades: {
      violation,
      violationByChanges: (allocation, changes) => violation(allocation, tradeWithChanges(problem, changes)),
      keyOf: (trade) => (improves(trade) ? tradeKey(trade) : null),
      acceptsWeights,
    },
  };
}
