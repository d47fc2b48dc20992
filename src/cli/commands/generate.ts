import type { Command } from 'commander';
import { FIELD_FAMILIES } from '../../experiments/generators/field.js';
import { generateRequest, type Sizes } from '../../experiments/generators/generate.js';
import { FAMILIES } from '../../experiments/generators/models.js';
import { SIZE_LIMITS } from '../../problem/size-limits.js';
import { copiesRange, gapFlag, methodFlag, polishFlag, seedFlag, sizeRange } from '../experiments/flags.js';
import { printJsonLine } from '../experiments/print-line.js';
import { efficientFlag, fairFlag, objectiveFlag, timeLimitFlag, wholeNumber } from '../flags.js';

interface Flags extends Sizes {
  readonly seed: number;
  readonly instances: number;
  readonly fair?: string[];
  readonly efficient?: string[];
  readonly objective?: string;
  readonly gap?: string;
  readonly polish?: boolean;
  readonly method?: string;
  readonly timeLimit?: number;
}

const listed = (families: object): string =>
  Object.keys(families)
    .join(', ')
    .replace(/(.{70,}?) /g, '$1\n  ');

const HELP = `
Models:
  uniform      every value is a whole number from 0 to 1000; one copy of each type
  correlated   agents roughly agree on what each type is worth; one copy of each type
The benchmark's families, each with sizes and copies of its own:
  ${listed(FAMILIES)}
Its field families, with limits or money, and each with a request of its own:
  ${listed(FIELD_FAMILIES)}

A size is a number, or a range such as 4-8 to draw it from. The other flags are written into each request.

Examples:
  evenhand generate uniform --agents 6 --items 12 --seed 1 --instances 30 > requests.jsonl
  evenhand generate correlated --agents 3 --items 5 --copies 1e18-1e19 --fair efx | evenhand batch -`;

async function generate(model: string, flags: Flags): Promise<void> {
  const { seed, fair, efficient, objective, gap, polish, method, timeLimit } = flags;
  for (let index = 0; index < flags.instances; index++) {
    const own = generateRequest(model, seed, index, flags);
    const request = {
      ...own,
      fair: fair ?? own.fair,
      efficient: efficient ?? own.efficient,
      objective: objective ?? own.objective,
      gap,
      polish,
      method,
      timeLimit,
    };
    if (index === 0 && (fair || efficient || objective || gap || method))
      (await import('../../experiments/request.js')).checkRequest(request);
    await printJsonLine(JSON.stringify(request));
  }
}

export function define(command: Command): void {
  command
    .argument('<model>', 'the kind of instance: see below')
    .option('--agents <size>', "the number of agents (default: the model's own)", sizeRange(SIZE_LIMITS.agents))
    .option('--items <size>', "the number of item types (default: the model's own)", sizeRange(SIZE_LIMITS.items))
    .option(
      '--copies <range>',
      "the copies of each type, such as 5, 1-8 or 1e18 (default: 1, or the family's own)",
      copiesRange,
    )
    .addOption(seedFlag())
    .option('--instances <number>', 'how many requests to print', wholeNumber(1), 1)
    .addOption(fairFlag())
    .addOption(efficientFlag())
    .addOption(objectiveFlag())
    .addOption(gapFlag())
    .addOption(polishFlag())
    .addOption(methodFlag())
    .addOption(timeLimitFlag().default(undefined))
    .addHelpText('after', HELP)
    .action(generate);
}
