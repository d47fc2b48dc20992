// Headings and titles that speak of ranks.
import { mentionOf, oneOf, wordsOf } from './words.js';

const CHOICES = `choice, preference, pick, priority, option, wish, wahl, wunsch, choix, voeu, vœu, opción, preferencia, scelta,
  escolha, opção, keuze, val, wybór, выбор`;
const ORDINALS = 'first|second|third|fourth|fifth|sixth|top|\\d+(?:st|nd|rd|th|er|e|eme|a|o|ª|º)?';

export const mentionsRank = mentionOf(
  `rank, ranked, ranking, in order, order of, first choice, 1st choice, top choice, most wanted, want most, priority,
  priorities, preference order, pick order, lower is better, lowest is best, 1st pick, 1st preference, platzierung, erstwunsch, schulnote*,
  *希望順*, rang, rangfolge, rangliste, reihenfolge, priorität, classement, classez, ordre de, priorité, orden de, ordena*,
  prioridad*, classifica, ordine di, volgorde, rangschik*, rangordn*, kolejność, pořadí, ранг, рейтинг, приоритет*, *順位*,
  *排名*, *排序*, *순위*`,
);

export const isChoiceWord = oneOf(CHOICES);
const ORDINAL = new RegExp(
  `^(?:#|${ORDINALS}|#\\d+|premier|deuxieme|troisieme|primera|segunda|tercera|erste|zweite|dritte)$`,
);

export const isOrdinal = (text: string): boolean => ORDINAL.test(wordsOf(text));

/** "1st choice", "Choice 2", "Zweitwunsch". */
export function isChoiceLabel(text: string): boolean {
  const words = wordsOf(text).split(' ');
  const besideOrdinal = (at: number): boolean =>
    ORDINAL.test(words[at - 1] ?? '') || /^#?\d+$/.test(words[at + 1] ?? '');
  return words.some(
    (word, at) => /^(erst|zweit|dritt)(wahl|wunsch)$/.test(word) || (isChoiceWord(word) && besideOrdinal(at)),
  );
}

const mentionsBest = mentionOf(
  `best, most, top, first, fav*, highest, love, liebst*, beste*, am meisten, préféré*, meilleur*, le plus, más, mejor, migliore,
  preferit*, melhor, mais, liefst, helst, bäst, paras, najlep*, najbardziej, nejlep*, legjobb, en iyi, самое, лучш*, *最*, *가장*`,
);
const mentionsWorst = mentionOf(
  `worst, least, low*, not, no, don t, hate, poor, bad, dislike, schlecht*, nicht, wenig*, pas, moins, pire, menos, peor, nada,
  meno, peggiore, niet, minst, sämst, najgor*, nie, не, худш*`,
);

/** What a title says that 1 means: "1 = best", "from most (1) to least (5)", "put 1 by your top pick". */
export function meaningOfOne(title: string): 'best' | 'worst' | 'unknown' | undefined {
  const before = /(\p{L}+)\s*\(1\)/u.exec(title)?.[1];
  const [, sign, after] =
    /(?<![\d.,/-])1\s*([=(:—–-]|(?=(?:is|for|being|next to|by|the|means|as) ))\s*(\p{L}[^\d,;)]*)/u.exec(title) ?? [];
  const meaning = before ?? after;
  if (meaning === undefined) return undefined;
  if (mentionsWorst(meaning)) return 'worst';
  return mentionsBest(meaning) ? 'best' : sign === '=' ? 'unknown' : undefined;
}
