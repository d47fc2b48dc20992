export { type DecideOptions, type Decision, decide, type Verdict } from './decide.js';
export type { SentenceInput } from './read.js';
