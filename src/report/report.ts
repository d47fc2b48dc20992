// A report as plain data, which the terminal, Markdown and HTML each lay out. All text is raw: renderers escape it.

export type Mark = 'yes' | 'no' | 'unknown';

export interface Entry {
  readonly mark?: Mark;
  readonly label?: string;
  /** The name that a flag gives it. Only a terminal shows it. */
  readonly code?: string;
  readonly text: string;
  readonly details?: readonly string[];
}

export interface Bundle {
  readonly name: string;
  readonly summary: string;
  /** A row of money has no `copies`. */
  readonly rows: readonly { readonly copies: string; readonly item: string; readonly worth: string }[];
}

export interface Cell {
  readonly text: string;
  readonly tone?: 'own' | 'envied' | 'unenvied';
  /** From 0 to 1: how strong the envy is or, without envy, how far off it is. */
  readonly heat?: number;
}

/** The first cell of each row is its heading. */
export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** The other columns that hold words, and not figures. */
  readonly wordColumns?: readonly number[];
}

export type Block =
  | { readonly kind: 'paragraph'; readonly text: string }
  | { readonly kind: 'list'; readonly entries: readonly Entry[] }
  | { readonly kind: 'bundles'; readonly bundles: readonly Bundle[] }
  | { readonly kind: 'table'; readonly table: Table }
  | { readonly kind: 'signatures'; readonly names: readonly string[] }
  /** Everyone's rating of every bundle. */
  | { readonly kind: 'ratings'; readonly table: Table };

export interface Section {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** Of somebody's reply in a private round. `null` if the values that were used are not those of their reply. */
export interface Fingerprint {
  readonly name: string;
  readonly fingerprint: string | null;
}

export const NO_FINGERPRINT = 'No fingerprint: these values are not the ones of a reply';

/** What people add to a result to make a document of it. */
export interface Particulars {
  readonly title?: string;
  /** As it is to be printed. */
  readonly date?: string;
  /** A sign, a code or a word. It also says that the values are money. */
  readonly currency?: string;
  /** Of the replies that the values came from. */
  readonly fingerprints?: readonly Fingerprint[];
}

export interface Report extends Pick<Particulars, 'title' | 'date'> {
  /** The verdict. */
  readonly mark: Mark;
  /** The colour of the headline, where it is not the verdict's: envy that remains is never shown as success. */
  readonly tone?: Mark;
  /** Whether it is meant to fit on one printed page. */
  readonly isBrief?: boolean;
  readonly headline: string;
  readonly explanation: readonly string[];
  readonly sections: readonly Section[];
}

export const MARK_SIGNS: Readonly<Record<Mark, string>> = { yes: '✓', no: '✗', unknown: '?' };

export const markOf = (holds: boolean | null): Mark => (holds === null ? 'unknown' : holds ? 'yes' : 'no');

export const paragraphs = (texts: readonly string[]): Block[] => texts.map((text) => ({ kind: 'paragraph', text }));

export const textRow = (texts: readonly string[]): Cell[] => texts.map((text) => ({ text }));

/** What is left over has no worth. */
export function bundleTable(rows: Bundle['rows']): Table {
  const columns = rows.some(({ worth }) => worth) ? 3 : 2;
  return {
    head: ['What', 'How many', 'Worth'].slice(0, columns),
    rows: rows.map(({ item, copies, worth }) => textRow([item, copies, worth].slice(0, columns))),
  };
}

/** A section that is one list, or no section if there is nothing to list. */
export const listSections = (title: string, entries: readonly Entry[]): Section[] =>
  entries.length > 0 ? [{ title, blocks: [{ kind: 'list', entries }] }] : [];
