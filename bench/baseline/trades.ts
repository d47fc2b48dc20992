// Improving trades, and the cuts that they give. Trades are the smallest, so that each cut excludes much. Cuts share
// their indicators, and need none where a column takes only two values.
import type { Highs } from 'highs';
import { type FloatModel, worth } from './float-model.js';
import { type Outcome, Program, type Term, times, valueAt } from './program.js';

/** So that a trade is small in copies first. */
const COST_OF_MONEY = 1e-6;

/** By how much the smallest improving trade changes each column. */
export function smallestTrade(highs: Highs, model: FloatModel, point: readonly number[], deadline: number): Outcome {
  const program = new Program(highs);
  const given = model.columns.map(({ least, isMoney }, column) =>
    program.addColumn(isMoney ? COST_OF_MONEY : 1, 0, point[column] - least),
  );
  const taken = model.columns.map(({ most }, column) => program.addColumn(0, 0, most - point[column]));
  const change = (terms: readonly Term[]): Term[] =>
    terms.flatMap(([column, weight]): Term[] => [
      [taken[column], weight],
      [given[column], -weight],
    ]);
  for (const { least, terms, most } of model.rows) {
    const load = valueAt(terms, point);
    program.addRow(least - load, change(terms), most - load);
  }
  const gains = model.values.map((_, agent) => change(worth(model, agent)));
  for (const gain of gains) program.addRow(0, gain);
  program.addRow(1, gains.flat());
  const outcome = program.minimise(deadline);
  program.dispose();
  return Array.isArray(outcome) ? given.map((_, column) => outcome[taken[column]] - outcome[given[column]]) : outcome;
}

/** `terms ≤ most`, where `terms` is never below `floor`. */
interface Room {
  readonly terms: readonly Term[];
  readonly most: number;
  readonly floor: number;
}

/** The rules that can close a trade. */
function roomsOf({ columns, rows }: FloatModel): Room[] {
  const bounds = columns.map(({ least, most, isCapped }, column) => ({
    terms: [[column, 1]] as Term[],
    least,
    most: isCapped ? most : Infinity,
  }));
  return [...bounds, ...rows.filter(({ least, most }) => least < most)]
    .flatMap(({ terms, least, most }) => [
      { terms, most },
      { terms: times(terms, -1), most: -least },
    ])
    .filter(({ most }) => most < Infinity)
    .map((room) => ({
      ...room,
      floor: room.terms.reduce(
        (sum, [column, weight]) => sum + weight * columns[column][weight > 0 ? 'least' : 'most'],
        0,
      ),
    }));
}

/** Returns the function that excludes every division in which a trade is open: some rule must lack the room for it. */
export function cutter(program: Program, model: FloatModel): (trade: readonly number[]) => void {
  const rooms = roomsOf(model);
  const indicators = new Map<string, number>();
  return (trade) => {
    const lacks: Term[] = [];
    let least = 1;
    rooms.forEach(({ terms, most, floor }, index) => {
      const used = valueAt(terms, trade);
      if (used <= 0) return;
      if (terms.length === 1 && most - floor === 1 && !lacks.some(([column]) => column === terms[0][0])) {
        lacks.push(terms[0]);
        least += floor;
        return;
      }
      let indicator = indicators.get(`${index}<${used}`);
      if (indicator === undefined) {
        indicator = program.addColumn(0, 0, 1);
        program.addRow(floor, [...terms, [indicator, floor - (most - used + 1)]]);
        indicators.set(`${index}<${used}`, indicator);
      }
      lacks.push([indicator, 1]);
    });
    program.addRow(least, lacks);
  };
}
