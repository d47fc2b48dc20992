import { zipSync } from 'fflate';
import type { Invitation } from '../../src/round/documents.js';
import { formFile } from '../../src/round/form-file.js';
import { invitationLink } from '../model/round-links.js';
import { saveFile } from '../state/downloads.js';
import { stemOf } from '../ui/save-file.js';

/** Filled in by the build: the page may fetch nothing, not even its own files. */
declare const FORM_SCRIPT: string;
declare const FORM_STYLE: string;
const FORM_CODE = { script: FORM_SCRIPT, style: FORM_STYLE };

export const saveForm = (invitation: Invitation): void =>
  saveFile(`form-for-${stemOf(invitation.person)}.html`, formFile(invitation, FORM_CODE));

/** A form for each person, and a table of their links for a mail merge. */
export async function saveAll(invitations: readonly Invitation[]): Promise<void> {
  const { tableCsv } = await import('../../src/report/render/csv.js');
  const links = await Promise.all(invitations.map(async (each) => [each.person, await invitationLink(each)]));
  const files = [
    ['links.csv', tableCsv([['Name', 'Link'], ...links])],
    ...invitations.map((each, at) => [`${at + 1}-${stemOf(each.person)}.html`, formFile(each, FORM_CODE)]),
  ];
  const encoder = new TextEncoder();
  saveFile(
    'invitations.zip',
    zipSync(Object.fromEntries(files.map(([name, text]) => [name, encoder.encode(text)])), { level: 1 }),
  );
}
