/** Tries the ways to share out the first few copies of some goods. `values[agent][copy]` are small integers. */
export class Rivals {
  steps = 0;
  private lastStep = 0;
  private copies = 0;
  /** By agent: what they still need, to be as well off as before. */
  private needs: number[] = [];
  /** `[agent][copy]`: the worth of all the copies before this one. */
  private readonly totals: number[][];

  /** Each copy must be worth something to somebody. */
  constructor(private readonly values: readonly (readonly number[])[]) {
    this.totals = values.map((row) => [...row, 0].map((_, copy) => row.slice(0, copy).reduce((a, b) => a + b, 0)));
  }

  /** Whether these copies can give everybody their worth and somebody more. Also true if the steps run out. */
  dominate(worths: readonly number[], copies: number, steps: number): boolean {
    this.needs = worths.slice();
    this.copies = copies;
    this.lastStep = this.steps + steps;
    return this.share(0, false);
  }

  private share(copy: number, somebodyGains: boolean): boolean {
    const { needs, values, totals, copies } = this;
    if (++this.steps > this.lastStep) return true;
    let needy = 0;
    for (let agent = 0; agent < needs.length; agent++) {
      if (needs[agent] > totals[agent][copies] - totals[agent][copy]) return false;
      if (needs[agent] > 0) needy++;
    }
    if (needy === 0) return somebodyGains || copy < copies;
    if (needy > copies - copy) return false;
    let needed = false;
    for (let agent = 0; agent < needs.length; agent++) {
      const value = values[agent][copy];
      if (value === 0 || needs[agent] <= 0) continue;
      needed = true;
      needs[agent] -= value;
      if (this.share(copy + 1, somebodyGains || needs[agent] < 0)) return true;
      needs[agent] += value;
    }
    return !needed && this.share(copy + 1, true);
  }
}
