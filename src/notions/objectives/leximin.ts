export { leximinFactors } from '../definitions/objectives/leximin.js';
