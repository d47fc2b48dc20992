export { isOneEach } from '../definitions/fairness/rooms.js';
