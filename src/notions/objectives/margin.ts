export { minEnvy } from '../definitions/objectives/margin.js';
