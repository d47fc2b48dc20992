// A checker of VIPR 1.0, written from the format's specification. It imports nothing, so it shares no code with the
// exporter. Where the specification leaves a choice to a checker, it takes the strict one. It also refuses what
// the reference checker, viprchk, would misread: a comment without a space after its %, a decimal, a fraction that is
// not in lowest terms, a derivation that does not end its line, and a file without constraints.

class Refusal extends Error {}
const demand = (condition, reason) => {
  if (!condition) throw new Refusal(reason);
};

// A value is a reduced fraction [top, bottom], with bottom > 0.
function fraction(top, bottom) {
  if (bottom === 1n) return [top, bottom];
  let [x, y] = [top < 0n ? -top : top, bottom];
  while (y !== 0n) [x, y] = [y, x % y];
  return [top / x, bottom / x];
}
const ZERO = [0n, 1n];
const plus = ([a, b], [c, d]) => fraction(a * d + c * b, b * d);
const times = ([a, b], [c, d]) => fraction(a * c, b * d);
const order = ([a, b], [c, d]) => Math.sign(Number(a * d - c * b));
const isWhole = (value) => value[1] === 1n;
const roundedDown = ([a, b]) => [(a - (((a % b) + b) % b)) / b, 1n];
const roundedUp = ([a, b]) => [-roundedDown([-a, b])[0], 1n];

class Words {
  constructor(text) {
    const body = text.replace(/^(% .*\n)*/, '');
    demand(!/\} +\S+ +\S/.test(body), 'a derivation does not end its line');
    this.words = body.split(/\s+/).filter(Boolean);
    this.position = 0;
  }
  next() {
    demand(this.position < this.words.length, 'the file ends early');
    return this.words[this.position++];
  }
  skips(word) {
    return this.words[this.position] === word && ++this.position > 0;
  }
  expect(...words) {
    for (const word of words) demand(this.next() === word, `${word} is missing`);
  }
  index(size = Infinity) {
    const word = this.next();
    demand(/^\d+$/.test(word) && Number(word) < size, `${word} is no index here`);
    return Number(word);
  }
  value() {
    const [, top, bottom = '1'] = /^(-?(?:0|[1-9]\d*))(?:\/([1-9]\d*))?$/.exec(this.next()) ?? [];
    demand(top, 'a value is missing');
    const value = fraction(BigInt(top), BigInt(bottom));
    demand(`${value[1]}` === bottom, 'a fraction is not in lowest terms');
    return value;
  }
  /** A count, and that many pairs of an index and a value. */
  vector(size) {
    const entries = new Map();
    for (let left = this.index(); left > 0; left--) {
      const index = this.index(size);
      demand(!entries.has(index), `index ${index} comes twice`);
      entries.set(index, this.value());
    }
    return withoutZeros(entries);
  }
}

function withoutZeros(vector) {
  for (const [index, value] of vector) if (value[0] === 0n) vector.delete(index);
  return vector;
}
const isSameVector = (left, right) =>
  left.size === right.size && [...left].every(([index, value]) => order(value, right.get(index) ?? ZERO) === 0);
const valueAt = (vector, point) =>
  [...vector].reduce((total, [index, value]) => plus(total, times(value, point.get(index) ?? ZERO)), ZERO);

// A constraint's sense is 1 for ≥, 0 for = and −1 for ≤.
const SENSES = { G: 1, E: 0, L: -1 };
const meets = (value, { sense, side }) => [0, sense].includes(order(value, side));
const isAbsurd = (constraint) => constraint.vector.size === 0 && !meets(ZERO, constraint);
const dominates = (strong, weak) =>
  isAbsurd(strong) ||
  ([0, weak.sense].includes(strong.sense) && isSameVector(strong.vector, weak.vector) && meets(strong.side, weak));

class Checker {
  constraints = [];
  names = new Set();

  constructor(text) {
    this.words = new Words(text);
  }

  run() {
    const { words } = this;
    words.expect('VER', '1.0', 'VAR');
    this.variables = Array.from({ length: words.index() }, () => words.next());
    const size = this.variables.length;
    demand(new Set(this.variables).size === size, 'two variables have one name');
    words.expect('INT');
    this.integers = new Set(Array.from({ length: words.index() }, () => words.index(size)));
    words.expect('OBJ');
    const direction = words.next();
    demand(direction === 'min' || direction === 'max', 'the objective has no direction');
    this.objective = words.vector(size);
    words.expect('CON');
    const [count, bounds] = [words.index(), words.index()];
    demand(count > 0 && bounds <= count, 'constraints are missing');
    for (let index = 0; index < count; index++) {
      this.constraints.push(this.constraint());
      demand(index >= bounds || this.constraints[index].vector.size === 1, 'the bounds must come first');
    }
    const range = this.relation();
    const values = this.solutions();
    const last = this.derivations();
    demand(words.position === words.words.length, 'the file goes on after its end');
    const shape = { variables: this.variables, constraints: [...this.names].slice(0, count) };
    if (!range) {
      demand(last && isAbsurd(last) && last.assumptions.size === 0, 'infeasibility is not derived');
      return { ...shape, proves: 'infeas' };
    }
    const [reached, bound, sense] = direction === 'max' ? [...range, -1] : [...range.toReversed(), 1];
    demand(
      !reached || values.some((value) => meets(value, { sense: -sense, side: reached })),
      'no solution is as good',
    );
    const wanted = { vector: this.objective, sense, side: bound };
    demand(!bound || (last?.assumptions.size === 0 && dominates(last, wanted)), 'the bound is not derived');
    return { ...shape, proves: 'range' };
  }

  constraint() {
    const { words } = this;
    const name = words.next();
    demand(!this.names.has(name) && !name.startsWith('%'), `the name ${name} cannot be used`);
    this.names.add(name);
    const sense = SENSES[words.next()];
    demand(typeof sense === 'number', `${name} has no sense`);
    const side = words.value();
    const vector = words.skips('OBJ') ? this.objective : words.vector(this.variables.length);
    return { name, sense, side, vector, assumptions: new Set(), lastUse: Infinity };
  }

  relation() {
    const { words } = this;
    words.expect('RTP');
    if (words.skips('infeas')) return null;
    words.expect('range');
    return ['-inf', 'inf'].map((infinity) => (words.skips(infinity) ? null : words.value()));
  }

  solutions() {
    const { words } = this;
    words.expect('SOL');
    return Array.from({ length: words.index() }, () => {
      const [name, point] = [words.next(), words.vector(this.variables.length)];
      for (const [index, value] of point) demand(isWhole(value) || !this.integers.has(index), `${name} is not whole`);
      for (const constraint of this.constraints) {
        demand(meets(valueAt(constraint.vector, point), constraint), `${name} breaks ${constraint.name}`);
      }
      return valueAt(this.objective, point);
    });
  }

  derivations() {
    const { words } = this;
    words.expect('DER');
    let derived = null;
    for (let left = words.index(); left > 0; left--) {
      derived = this.constraint();
      words.expect('{');
      const rule = words.next();
      demand(['asm', 'lin', 'rnd', 'uns'].includes(rule), `${rule} is no rule`);
      if (rule === 'asm') derived.assumptions.add(this.constraints.length);
      else if (rule === 'uns') this.unsplit(derived);
      else this.combine(derived, rule === 'rnd');
      words.expect('}');
      derived.lastUse = words.skips('-1') ? Infinity : words.index();
      this.constraints.push(derived);
    }
    return derived;
  }

  cited(index) {
    demand(this.constraints[index].lastUse >= this.constraints.length, `constraint ${index} has been discarded`);
    return this.constraints[index];
  }

  isIntegral(vector) {
    return [...vector].every(([index, value]) => isWhole(value) && this.integers.has(index));
  }

  combine(derived, rounds) {
    const total = { vector: new Map(), side: ZERO, sense: 0 };
    for (const [index, multiplier] of this.words.vector(this.constraints.length)) {
      const { vector, side, sense, assumptions } = this.cited(index);
      const direction = sense * order(multiplier, ZERO);
      demand(direction * total.sense >= 0, `${derived.name} adds opposite inequalities`);
      total.sense ||= direction;
      total.side = plus(total.side, times(multiplier, side));
      for (const [variable, value] of vector) {
        total.vector.set(variable, plus(total.vector.get(variable) ?? ZERO, times(multiplier, value)));
      }
      for (const assumption of assumptions) derived.assumptions.add(assumption);
    }
    withoutZeros(total.vector);
    if (rounds) {
      demand(total.sense !== 0 && this.isIntegral(total.vector), `${derived.name} cannot be rounded`);
      total.side = total.sense < 0 ? roundedDown(total.side) : roundedUp(total.side);
    }
    demand(dominates(total, derived), `${derived.name} does not follow`);
  }

  unsplit(derived) {
    const cases = [0, 1].map(() => {
      const [result, assumed] = [0, 1].map(() => this.words.index(this.constraints.length));
      demand(dominates(this.cited(result), derived), `${derived.name} does not follow in both cases`);
      for (const index of this.cited(result).assumptions) if (index !== assumed) derived.assumptions.add(index);
      return this.cited(assumed);
    });
    const [below, above] = cases.toSorted((left, right) => left.sense - right.sense);
    const isSplit = below.sense < 0 && above.sense > 0 && isSameVector(below.vector, above.vector);
    const isTight = isWhole(below.side) && order(plus(below.side, [1n, 1n]), above.side) === 0;
    demand(isSplit && isTight && this.isIntegral(below.vector), `the cases of ${derived.name} leave a gap`);
  }
}

/** `{ proves, variables, constraints }` for a valid file, and otherwise `{ refused }` with the reason. */
export function checkVipr(text) {
  try {
    return new Checker(text).run();
  } catch (error) {
    if (error instanceof Refusal) return { refused: error.message };
    throw error;
  }
}
