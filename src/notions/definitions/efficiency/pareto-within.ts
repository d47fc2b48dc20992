// `pareto:K`: no admissible rival dominates in which at most K copies change place. Every copy that does so leaves one
// place, so they are counted there; and only what a place gives up on balance need leave it.

import type { Form } from '../../../linear/model.js';
import { atLeast, atMost, formOf, negated, termsOf, variableForm } from '../../../linear/rows.js';
import { max, min, sum } from '../../../numbers/integers.js';
import { leftOver } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { handedOutForm, sumForm } from '../../forms.js';
import type { Asked } from '../../parameters.js';
import { changesOf } from './trade.js';
import { type Undominated, undominated } from './undominated.js';

export const paretoWithin = (problem: Problem, { mostCopies }: Asked): Undominated =>
  undominated(problem, {
    allows: (trade) => sum(changesOf(problem, trade).map(({ net }) => max(0n, -net))) <= mostCopies,
    restrict(model, allocation) {
      const leaving: number[] = [];
      const countLoss = (change: Form, held: bigint): void => {
        if (held === 0n) return;
        const lost = model.variable(0n, min(held, mostCopies), 'leaving');
        model.require(atLeast(formOf([...termsOf(change), [lost, 1n]]), 0n), 'what is lost leaves');
        leaving.push(lost);
      };
      for (const [cell, held] of allocation.flat().entries()) {
        model.lower[cell] = max(model.lower[cell], -mostCopies);
        model.upper[cell] = min(model.upper[cell], mostCopies);
        countLoss(variableForm(cell), held);
      }
      for (const item of problem.counts.keys()) {
        countLoss(negated(handedOutForm(problem, item)), leftOver(problem, allocation, item));
      }
      model.require(atMost(sumForm(leaving), mostCopies), 'few copies move');
      return { moved: leaving };
    },
  });
