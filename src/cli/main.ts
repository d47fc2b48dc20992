import { Command, CommanderError } from 'commander';
import { COMMANDS } from './commands/table.js';
import { EXIT, guardProcess, reportFailure, usageError } from './outcome.js';

/** Filled in by the build. */
declare const PACKAGE_VERSION: string;

const EXAMPLES = `
Examples:
  evenhand solve estate.csv                       who gets what
  evenhand solve estate.csv --output report.html  the same, as a page to print
  evenhand check estate.csv our-split.csv         how fair is our own split?
  evenhand solve --help                           the flags of one command

A table has a row for each item and a column for each person:
  item,count,Ann,Ben
  piano,1,900,400
  ACME share,1200,12.50,13.10`;

async function createProgram(words: readonly string[]): Promise<Command> {
  const program = new Command('evenhand')
    .description('Divides indivisible things fairly and efficiently, in exact arithmetic, at any number of copies.')
    .version(PACKAGE_VERSION)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: () => {} })
    .addHelpText('after', EXAMPLES);
  const chosen = words[0] === 'help' ? words[1] : words[0];
  for (const [name, { summary, load }] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary).summary(summary);
    if (name === chosen) (await load()).define(command);
  }
  return program;
}

/** Messages quote the words that they refuse, so a URL that missed its flag loses all that could be a password. */
function withoutStrayUrls(words: readonly string[], program: Command): string[] {
  const options = program.commands.find((command) => command.name() === words[0])?.options ?? [];
  const takesQueue = options.some(({ long }) => long === '--queue');
  return words.map((word, index) =>
    takesQueue && (words[index - 1] === '--queue' || word.startsWith('--queue='))
      ? word
      : word.replace(/(rediss?:\/\/).*/is, '$1…'),
  );
}

async function run(words: readonly string[]): Promise<void> {
  try {
    const program = await createProgram(words);
    await program.parseAsync(withoutStrayUrls(words, program), { from: 'user' });
  } catch (error) {
    if (!(error instanceof CommanderError)) reportFailure(error);
    else if (error.code === 'commander.help' && error.exitCode !== 0) process.exitCode = EXIT.error;
    else if (error.exitCode !== 0)
      reportFailure(usageError(error.message, Object.hasOwn(COMMANDS, words[0]) && words[0]));
  }
}

guardProcess();
void run(process.argv.slice(2));
