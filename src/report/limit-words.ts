// A limit as a sentence, for the report and for the page's editor.

/** `null` stands for everybody, for all things, and for counting copies. The rest is as it is to be shown. */
interface LimitParts {
  readonly people: string | null;
  readonly isOnePerson: boolean;
  readonly together: boolean;
  readonly things: string | null;
  readonly sizes: string | null;
  /** Empty where there is no such bound. */
  readonly least: string;
  readonly most: string;
}

function rangeWords({ least, most }: LimitParts): string {
  if (least && most) return least === most ? `exactly ${most}` : `${least} to ${most}`;
  return least ? `at least ${least}` : `at most ${most || '…'}`;
}

function subject({ people, isOnePerson, together }: LimitParts): string {
  if (isOnePerson) return `${people} takes`;
  if (together) return `${people ?? 'All'} together take`;
  return people ? `${people} each take` : 'Each person takes';
}

/** "Each person takes at most 1 of algebra and drama." */
export function limitSentence(parts: LimitParts): string {
  const { things, sizes } = parts;
  return `${subject(parts)} ${rangeWords(parts)} ${things ? `of ${things}` : 'in all'}${sizes ? `, ${sizes}` : ''}.`;
}
