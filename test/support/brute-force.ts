// Answers a request by looking at every allocation. The notions that compare with no rival (all but mms, maximin and
// the Pareto kind) list nothing, so `holds` and `value` can judge those at any count.
import assert from 'node:assert/strict';
import { compare, formatRational, type Rational, rational } from '../../src/numbers/rational.js';
import type { Allocation } from '../../src/problem/allocation.js';
import type { InstanceInput } from '../../src/problem/instance.js';
import { readInstance } from '../../src/problem/validate.js';
import { NOTIONS, OBJECTIVES } from './brute-force-notions.js';
import { World } from './brute-force-world.js';

/** A line of a batch file. */
export interface Question {
  readonly instance: InstanceInput;
  readonly fair?: readonly string[];
  readonly efficient?: readonly string[];
  readonly objective?: string;
}

interface Answer {
  readonly status: string;
  readonly allocation: Allocation | null;
  readonly objective?: readonly string[];
}

function parameterOf(text: string): Rational {
  const [top, bottom = '1'] = text.split('/');
  const [whole, decimals = ''] = top.split('.');
  return rational(BigInt(whole + decimals), BigInt(bottom) * 10n ** BigInt(decimals.length));
}

export class BruteForce {
  readonly world: World;
  readonly notions: string[];

  constructor(private readonly question: Question) {
    const { instance, fair = ['ef'], efficient = ['complete', 'pareto'] } = question;
    this.world = new World(readInstance(instance), efficient.includes('complete'));
    this.notions = [...fair, ...efficient];
  }

  /** Any notion, asked for or not. Rivals are admissible as the question has it. */
  holds(notion: string, allocation: Allocation): boolean {
    const [stem, ...parameters] = notion.split(':');
    return NOTIONS[stem](this.world, allocation, ...parameters.map(parameterOf));
  }

  /** The admissible allocations that have every notion asked for. */
  get solutions(): Allocation[] {
    const { world, notions } = this;
    return world.remember('solutions', () =>
      world.admissible.filter((z) => notions.every((notion) => this.holds(notion, z))),
    );
  }

  value(objective: string, allocation: Allocation): string[] {
    return OBJECTIVES[objective].value(this.world, allocation).map(formatRational);
  }

  /** Positive when `left` is the better allocation. */
  compare(objective: string, left: Allocation, right: Allocation): number {
    const { sense, value } = OBJECTIVES[objective];
    const theirs = value(this.world, right);
    return value(this.world, left).reduce((order, ours, rank) => order || sense * compare(ours, theirs[rank]) || 0, 0);
  }

  /** The best value among the solutions, of which there must be one. */
  optimum(objective: string): string[] {
    return this.value(
      objective,
      this.solutions.reduce((best, z) => (this.compare(objective, z, best) > 0 ? z : best)),
    );
  }

  /** Fails unless the status, the allocation and the objective's value are all right. */
  assertRight({ status, allocation, objective: value }: Answer): void {
    const { objective } = this.question;
    const context = batchLine(this.question);
    assert.equal(status, allocation || this.solutions.length > 0 ? 'found' : 'none', context);
    if (status === 'none') return;
    assert.ok(allocation && this.world.isAdmissible(allocation), `not admissible: ${context}`);
    for (const notion of this.notions) assert.ok(this.holds(notion, allocation), `not ${notion}: ${context}`);
    if (!objective) return;
    assert.deepEqual(this.value(objective, allocation), this.optimum(objective), `not optimal: ${context}`);
    assert.deepEqual(value, this.optimum(objective), `misreported: ${context}`);
  }
}

/** As a line that `evenhand batch` reads. */
export const batchLine = (question: Question) =>
  JSON.stringify(question, (_, value) => (typeof value === 'bigint' ? `${value}` : value));
