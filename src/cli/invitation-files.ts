// Opens a private round in a folder: the list, and a sheet or a form for each person.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../problem/errors.js';
import { counted } from '../problem/fields.js';
import { tableCsv } from '../report/render/csv.js';
import { type Invitation, ROUND_VERSION } from '../round/documents.js';
import { newRoundCode } from '../round/fingerprint.js';
import { formFile } from '../round/form-file.js';
import { invitationsTo, LIST_FILE, type ListFile, withoutValues } from '../round/list-file.js';
import { sheetRows } from '../round/sheet.js';
import { LIST_NAME } from './instance-files.js';
import { type InstanceFlags, loadInstance } from './instance-input.js';
import { tell } from './outcome.js';
import { personalFiles } from './page-files.js';
import { checkOutputs, writeAtomically } from './write-file.js';

export interface InvitationFlags extends InstanceFlags {
  readonly as: keyof typeof WRITERS;
  readonly title?: string;
  readonly currency?: string;
}

const pageFile = (name: string): string => readFileSync(new URL(`../../dist/web/${name}`, import.meta.url), 'utf8');

const WRITERS = {
  xlsx: async (invitation: Invitation) =>
    (await import('../report/render/xlsx.js')).tableWorkbook('Values', await sheetRows(invitation)),
  csv: async (invitation: Invitation) => tableCsv(await sheetRows(invitation)),
  html: async (invitation: Invitation) =>
    formFile(invitation, { script: pageFile('form.js'), style: pageFile('form.css') }),
};

export async function writeInvitations(folder: string, list: string, flags: InvitationFlags): Promise<void> {
  const { instance, how, defaults, currency } = await loadInstance(list, { ...flags, blank: 'zero' });
  tell(how);
  if (instance.values.some((row) => row.some(({ num }) => num !== 0n)))
    tell(`The values in ${list} are left out: each person gives their own.`);
  const file: ListFile = {
    format: LIST_FILE,
    version: ROUND_VERSION,
    round: newRoundCode(),
    title: flags.title ?? '',
    currency: flags.currency ?? currency ?? '',
    blankIsBanned: flags.blank === 'cannot',
    defaults,
    instance: withoutValues(instance),
  };
  const own = personalFiles(folder, instance.agents, flags.as);
  const paths = [join(folder, LIST_NAME), ...own];
  const taken = paths.find(existsSync);
  if (taken) throw new InputError(`${taken} is already there, and replies may depend on it. Choose another folder.`);
  checkOutputs(paths, []);
  writeAtomically(paths[0], `${JSON.stringify(file)}\n`);
  for (const [agent, invitation] of invitationsTo(instance, file).entries())
    writeAtomically(own[agent], await WRITERS[flags.as](invitation));
  tell(`Wrote ${counted(own.length, flags.as === 'html' ? 'form' : 'sheet')} and ${LIST_NAME} to ${folder}.`);
  tell(`Send each person their own. Put the replies in that folder, unread, and run: evenhand solve ${folder}`);
}
