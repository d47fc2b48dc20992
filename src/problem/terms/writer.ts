import type { Form } from '../../linear/model.js';
import { negated } from '../../linear/rows.js';
import { floorDiv, min } from '../../numbers/integers.js';
import type { Load, NamedRow, Origin, Terms } from './terms.js';

/** Terms that are still being written. Each kind of term adds its part. */
export class TermsWriter implements Terms {
  readonly lower: bigint[];
  readonly upper: bigint[];
  readonly least: (bigint | null)[];
  readonly most: (bigint | null)[];
  readonly rows: NamedRow[] = [];
  readonly loads: Load[][];
  readonly handsOut: boolean[];

  constructor(
    readonly agentCount: number,
    readonly itemCount: number,
  ) {
    const byCell = <Entry>(entry: Entry): Entry[] => new Array(agentCount * itemCount).fill(entry);
    [this.lower, this.upper, this.least, this.most] = [byCell(0n), byCell(0n), byCell(0n), byCell(null)];
    this.loads = Array.from({ length: agentCount }, () => []);
    this.handsOut = new Array(itemCount).fill(false);
  }

  /** The sum of these agents' loads. Agents and items must ascend. */
  formOf(agents: readonly number[], { items, sizes }: Omit<Load, 'most'>): Form {
    const variables: number[] = [];
    const coefficients: bigint[] = [];
    for (const agent of agents) {
      for (let place = 0; place < items.length; place++) {
        variables.push(agent * this.itemCount + items[place]);
        coefficients.push(sizes[place]);
      }
    }
    return { variables, coefficients };
  }

  atMost(origin: Origin, { variables, coefficients }: Form, limit: bigint): void {
    this.rows.push({ variables, coefficients, limit, origin });
  }

  atLeast(origin: Origin, form: Form, limit: bigint): void {
    this.atMost(origin, negated(form), -limit);
  }

  /** Bounds the sum of these agents' loads, and with it each of their bundles and cells. */
  limitLoad(origin: Origin, agents: readonly number[], load: Load): void {
    this.atMost(origin, this.formOf(agents, load), load.most);
    const copies = load.sizes.map((size) => (size === 1n ? load.most : floorDiv(load.most, size)));
    for (const agent of agents) {
      this.loads[agent].push(load);
      load.items.forEach((item, place) => {
        const cell = agent * this.itemCount + item;
        this.upper[cell] = min(this.upper[cell], copies[place]);
      });
    }
  }
}
