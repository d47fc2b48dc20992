import { DOES_NOT_PROTECT, PROTECTS } from '../../src/round/words.js';
import { Bullets } from '../ui/bullets.js';
import { Fold } from '../ui/controls.js';

export const Protection = () => (
  <Fold title="How private is this?" hint="What it protects against, and what it does not">
    <strong>What it protects against</strong>
    <Bullets lines={PROTECTS} />
    <strong>What it does not</strong>
    <Bullets lines={DOES_NOT_PROTECT} />
  </Fold>
);
