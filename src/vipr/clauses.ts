// VIPR has no disjunctions. So each row of a clause gets a flag, 0 or 1, and must hold where its flag is 1; elsewhere it
// is loosened by just as much as the box can ever ask of it. One flag at least is 1.
import type { Box, Clause, Row } from '../linear/model.js';
import { atLeast, atMost, formOf, termsOf } from '../linear/rows.js';
import { highest, sumForm } from '../notions/forms.js';
import { max } from '../numbers/integers.js';
import type { ViprFile } from './file.js';

export interface NamedClause {
  readonly name: string;
  readonly meaning: string;
  readonly clause: Clause;
}

interface Choice {
  readonly row: Row;
  readonly flag: number;
  /** `row + slack·flag ≤ limit + slack` */
  readonly constraint: number;
  readonly slack: bigint;
}

export interface WrittenClause {
  /** The rows that can decide the clause: those with variables, or else one that is plainly true. */
  readonly rows: readonly Row[];
  /** The only row, or "one flag at least is 1". */
  readonly constraint: number;
  /** Empty for a clause of one row. */
  readonly choices: readonly Choice[];
}

function decidingRows(clause: Clause): Row[] {
  const truth = clause.find((row) => row.variables.length === 0 && row.limit >= 0n);
  return truth ? [truth] : clause.filter((row) => row.variables.length > 0);
}

export function writeClauses(file: ViprFile, box: Box, clauses: readonly NamedClause[]): WrittenClause[] {
  const flagged = clauses.map(({ name, meaning, clause }) => {
    const rows = decidingRows(clause);
    const flags = rows.length === 1 ? [] : rows.map((_, index) => file.variable(`${name}_way_${index + 1}`, 0n, 1n));
    return { name, meaning, rows, flags };
  });
  return flagged.map(({ name, meaning, rows, flags }) => {
    const constraint = file.require(name, rows.length === 1 ? rows[0] : atLeast(sumForm(flags), 1n), meaning);
    const choices = flags.map((flag, index): Choice => {
      const row = rows[index];
      const slack = max(1n, highest(box, row) - row.limit);
      const loosened = atMost(formOf([...termsOf(row), [flag, slack]]), row.limit + slack);
      return { row, flag, slack, constraint: file.require(`${name}_if_${index + 1}`, loosened) };
    });
    return { rows, constraint, choices };
  });
}
