// A simple reason for `none` says that agents have needs which cannot all be met. A search that is not told of them
// can take exponentially long over the pigeonhole argument; told, it proves each from a few clauses, and adds them up.

import { Cuts } from '../decide/cuts.js';
import type { Need } from '../decide/reasons/argument.js';
import { clausesFor } from '../ilp/sketch.js';
import { solveModel } from '../ilp/solve.js';
import { Solver } from '../ilp/solver.js';
import type { Refutation } from '../linear/refutation.js';
import { complement } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { admissibleModel } from '../notions/definitions/admissible.js';
import type { Premise, Request } from '../notions/notion.js';

/** `null` unless each need follows from the opening clauses about its cells, and no allocation meets them all. */
export function* refuteByNeeds(request: Request, needs: readonly Need[]): Task<Refutation<Premise> | null> {
  const admissible = admissibleModel(request.problem);
  const cuts = new Cuts(request);
  yield* cuts.open();
  const solver = new Solver(admissible, { record: true });
  for (const { row, sketch: draw } of needs) {
    const because = [...admissible.clauses, ...cuts.about(row)];
    const sketch = draw?.();
    const isProved = sketch && clausesFor(sketch, because);
    if (!isProved && (yield* solveModel({ ...admissible, clauses: [...because, [complement(row)]] }))) return null;
    solver.addImplied({ row, because: () => because, sketch: sketch && (() => sketch) });
  }
  if (yield* solver.next()) return null;
  const refutation = yield* solver.refutation();
  const premises = refutation.premises.map(
    (clause) => cuts.sourceOf(clause) ?? { admissible: admissible.clauses.indexOf(clause) },
  );
  return { ...refutation, premises };
}
