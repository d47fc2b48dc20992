// A search would try identical types in every order, so it is given them as one. This leads there and back.
import type { Witness, WitnessMove } from '../notions/witness.js';
import { min, sum } from '../numbers/integers.js';
import type { Allocation } from '../problem/allocation.js';
import { identicalTypes } from '../problem/identical-types.js';
import type { Instance } from '../problem/instance.js';
import { type Groups, mergedInstance } from '../problem/merged-types.js';
import type { Found, NotFound } from './result.js';

export class Merging {
  /** What to solve or judge. */
  readonly instance: Instance;
  readonly groups: Groups;

  constructor(private readonly original: Instance) {
    this.groups = identicalTypes(original);
    this.instance = this.groups.length < original.items.length ? mergedInstance(original, this.groups) : original;
  }

  get isMerged(): boolean {
    return this.instance !== this.original;
  }

  /** A last column of money stays as it is. */
  merged(allocation: Allocation): Allocation {
    if (!this.isMerged) return allocation;
    return allocation.map((bundle) => [
      ...this.groups.map((group) => sum(group.map((item) => bundle[item]))),
      ...bundle.slice(this.original.items.length),
    ]);
  }

  /** A result for the merged instance, as one for the original. The certificate is left as it is. */
  splitResult(result: Found | NotFound): Found | NotFound {
    if (!this.isMerged) return result;
    if (result.status === 'found') return this.splitOffer(result);
    const { alternative, withPayments } = result;
    return {
      ...result,
      ...(alternative && { alternative: this.splitOffer(alternative) }),
      ...(withPayments && { withPayments: this.splitOffer(withPayments) }),
    };
  }

  private splitOffer<Offer extends Pick<Found, 'allocation' | 'ties'>>(offer: Offer): Offer {
    const allocation = this.split(offer.allocation);
    const ties = offer.ties?.map((tie) => ({ ...tie, item: this.heldIn(allocation[tie.holder], tie.item) }));
    return { ...offer, allocation, ...(ties && { ties }) };
  }

  /** A witness against the merged form of an admissible allocation, as one against the allocation itself. */
  splitWitness(witness: Witness, allocation: Allocation): Witness {
    if (!this.isMerged) return witness;
    switch (witness.kind) {
      case 'envy': {
        const { without, part, envies } = witness;
        const taken = part && this.takeBundle([...allocation[envies]], part.map(BigInt));
        const item = without && this.heldIn(taken ?? allocation[without.holder], without.item);
        return {
          ...witness,
          ...(without && { without: { ...without, item: item as number } }),
          ...(taken && { part: taken.map(String) }),
        };
      }
      case 'share': {
        const rival = witness.rival && this.split(witness.rival.map((bundle) => bundle.map(BigInt)));
        return { ...witness, ...(rival && { rival: rival.map((bundle) => bundle.map(String)) }) };
      }
      case 'trade':
        return { ...witness, moves: this.splitMoves(witness.moves, allocation) };
      default:
        return witness;
    }
  }

  private split(allocation: Allocation): bigint[][] {
    const stock = [...this.original.counts];
    return allocation.map((bundle) => this.takeBundle(stock, bundle));
  }

  private splitMoves(moves: readonly WitnessMove[], allocation: Allocation): WitnessMove[] {
    const stocks = allocation.map((bundle) => [...bundle]);
    const pile = this.original.counts.map((count, item) => allocation.reduce((left, held) => left - held[item], count));
    return moves.flatMap((move) =>
      this.take(move.from === null ? pile : stocks[move.from], move.item, BigInt(move.copies)).map(
        ([item, copies]) => ({ ...move, item, copies: `${copies}` }),
      ),
    );
  }

  private takeBundle(stock: bigint[], merged: readonly bigint[]): bigint[] {
    const bundle = this.original.counts.map(() => 0n);
    for (const [group, wanted] of merged.entries()) {
      if (wanted > 0n) for (const [item, copies] of this.take(stock, group, wanted)) bundle[item] = copies;
    }
    return bundle;
  }

  /** Takes copies of a group out of the stock, its first types first. */
  private take(stock: bigint[], group: number, wanted: bigint): [item: number, copies: bigint][] {
    let left = wanted;
    return this.groups[group].flatMap((item) => {
      const copies = min(left, stock[item]);
      left -= copies;
      stock[item] -= copies;
      return copies > 0n ? [[item, copies] as [number, bigint]] : [];
    });
  }

  private heldIn(bundle: readonly bigint[], group: number): number {
    return this.groups[group].find((item) => bundle[item] > 0n) as number;
  }
}
