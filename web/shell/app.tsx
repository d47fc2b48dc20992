import { ChoicesStep } from '../editor/choices-step.js';
import { SolveBar } from '../editor/solve-bar.js';
import { TableStep } from '../editor/table-step.js';
import { Title } from '../editor/title.js';
import { Result } from '../result/result.js';
import { isAtStart, isSealed, round } from '../state/work.js';
import { onDemand } from '../ui/on-demand.js';
import { Dialogs } from './dialogs.js';
import { DropTarget } from './drop-target.js';
import { Masthead } from './masthead.js';
import { Notices } from './notices.js';
import { Start } from './start.js';

const Colophon = () => (
  <footer class="colophon muted small">
    Evenhand is free software (<a href="licences.txt">licences</a>) and calculates exactly, without rounding. Its method
    follows Bredereck, Kaczmarczyk, Knop and Niedermeier (ECAI 2023). A result is a basis for agreement, not legal
    advice.
  </footer>
);

const Collecting = onDemand(async () => (await import('../round/collecting.js')).Collecting);

const Work = () =>
  round.value?.stage === 'collecting' ? (
    <Collecting key={round.value.code} round={round.value} />
  ) : (
    <>
      <div class="editor stack">
        <Title />
        <TableStep />
        <ChoicesStep />
        <SolveBar />
      </div>
      {!isSealed.value && <Result />}
    </>
  );

export const App = () => (
  <>
    <Masthead />
    <Notices />
    <main>{isAtStart.value ? <Start /> : <Work />}</main>
    <Colophon />
    <Dialogs />
    <DropTarget />
  </>
);
