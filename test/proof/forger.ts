// The forger's solver.
import { storeRefutation } from '../../src/certify/store-refutation.js';
import { Solver } from '../../src/ilp/solver.js';
import { finish } from '../../src/linear/task.js';

export const wanted = (premises = []) => ({ forms: [], premises, lemmas: 'wanted' });

/** Fills in a refutation that is wanted, if the verifier grants enough premises. `cite` names them, given the sources. */
export function prove(box, sources, stored, cite = () => stored.premises) {
  if (stored?.lemmas !== 'wanted') return;
  const numbered = ['challenge', 'better', 'admissible'].filter((source) => source in sources);
  const given = numbered.flatMap((source) => {
    const premises = [];
    while (sources[source]([BigInt(premises.length)])) premises.push([source, premises.length]);
    return premises;
  });
  const cited = cite(sources);
  const names = new Map([...given, ...cited].map((name) => [sources[name[0]]?.(name.slice(1).map(BigInt)), name]));
  const fitsBox = (clause) =>
    clause?.every(({ variables }) => variables.every((variable) => box.lower[variable] !== undefined));
  const solver = new Solver({ ...box, clauses: [...names.keys()].filter(fitsBox) }, { record: true });
  if (finish(solver.next())) return;
  const proof = finish(storeRefutation(finish(solver.refutation()), (clause) => names.get(clause)));
  Object.assign(stored, proof, { premises: [...proof.premises, ...cited] });
}
