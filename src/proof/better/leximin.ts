// A sorted list of values is beaten at some rank: the rival reaches each entry before it, and passes that one. To beat
// an entry that equals the next is also to beat the next, so only the last of equal entries needs a contest.

import { atLeast, atMost, formOf, type Term, variableForm } from '../../linear/rows.js';
import { admissibleModel } from '../../notions/definitions/admissible.js';
import { leximinFactors } from '../../notions/definitions/objectives/leximin.js';
import { notAbove, sumForm, worthForm, worthTerms } from '../../notions/forms.js';
import { isIndex } from '../../notions/keys.js';
import { ModelBuilder } from '../../notions/model-builder.js';
import { ceilDiv, floorDiv, min } from '../../numbers/integers.js';
import { compare, divide, type Rational } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import type { Contest } from './contest.js';

/** What the agents from one rank on must reach. */
interface Level {
  readonly rank: number;
  /** By agent, the least worth that does. */
  readonly needs: readonly bigint[];
}

export interface LeximinContest extends Contest {
  /** Everybody reaches the first. */
  readonly levels: readonly Level[];
  /** For each later level, by agent: the variable that is 1 for those who are ranked there or higher. */
  readonly flags: readonly (readonly number[])[];
}

const needsFor = (problem: Problem, value: Rational, mustPass: boolean): bigint[] =>
  leximinFactors(problem).map((factor) => {
    const { num, den } = divide(value, factor);
    return mustPass ? floorDiv(num, den) + 1n : ceilDiv(num, den);
  });

function reaching(problem: Problem, levels: readonly Level[]): LeximinContest {
  const model = new ModelBuilder(admissibleModel(problem));
  const flags = levels.slice(1).map(() => problem.values.map(() => model.variable(0n, 1n, 'takes rise')));
  flags.forEach((row, rise) => {
    model.requireEqual(sumForm(row), BigInt(problem.agentCount - levels[rise + 1].rank), 'so many take a rise');
    flags[rise - 1]?.forEach((lower, agent) => {
      model.require(notAbove(row[agent], lower), 'rises are taken in order');
    });
  });
  const sources: Contest['sources'] = {
    /** An agent's worth covers each rise that they take. No rise is counted as more than `cap`. */
    rises(key) {
      if (key.length !== 2 || !isIndex(key[0], problem.agentCount)) return null;
      const [agent, cap] = [Number(key[0]), key[1]];
      const needs = levels.map((level) => level.needs[agent]);
      const taken = flags.map((row, rise): Term => [row[agent], -min(needs[rise + 1] - needs[rise], cap)]);
      return [atLeast(formOf([...worthTerms(problem, agent), ...taken]), needs[0])];
    },
    /** An agent who takes a rise reaches its level. */
    level(key) {
      if (key.length !== 2 || !isIndex(key[0], problem.agentCount) || !isIndex(key[1], flags.length)) return null;
      const [agent, rise] = key.map(Number);
      const reached = atLeast(worthForm(problem, agent), levels[rise + 1].needs[agent]);
      return [atMost(variableForm(flags[rise][agent]), 0n), reached];
    },
  };
  return { model, sources, levels, flags };
}

/** `value` ascends. It may have only the first entry, and then only that is contested. */
export function leximinContests(problem: Problem, value: readonly Rational[]): LeximinContest[] {
  const starts = [...value.keys()].filter((rank) => rank === 0 || compare(value[rank - 1], value[rank]) < 0);
  const reached = starts.map((rank) => ({ rank, needs: needsFor(problem, value[rank], false) }));
  return starts.map((_, run) => {
    const last = (starts[run + 1] ?? value.length) - 1;
    const passed = { rank: last, needs: needsFor(problem, value[last], true) };
    return reaching(problem, [...reached.filter(({ rank }) => rank < last), passed]);
  });
}
