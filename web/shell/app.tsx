import { ChoicesStep } from '../editor/choices-step.js';
import { SolveBar } from '../editor/solve-bar.js';
import { TableStep } from '../editor/table-step.js';
import { Result } from '../result/result.js';
import { Icon } from '../ui/icon.js';
import { Dialogs } from './dialogs.js';
import { DropTarget } from './drop-target.js';
import { Masthead } from './masthead.js';
import { Notices } from './notices.js';

const Welcome = () => (
  <div class="welcome stack">
    <h1>Divide things so that nobody envies anybody</h1>
    <p>
      An estate, a shared home, a list of chores: say what things are worth to each of you. Evenhand finds a fair
      division, or shows that there is none and offers the next best.
    </p>
    <p class="private small">
      <Icon name="lock" /> It all happens in this browser. Nothing that you type is sent anywhere.
    </p>
  </div>
);

const Colophon = () => (
  <footer class="colophon muted small">
    Evenhand is free software (<a href="licences.txt">licences</a>) and calculates exactly, without rounding. Its method
    follows Bredereck, Kaczmarczyk, Knop and Niedermeier (ECAI 2023). A result is a basis for agreement, not legal
    advice.
  </footer>
);

export const App = () => (
  <>
    <Masthead />
    <Notices />
    <main>
      <Welcome />
      <div class="editor stack">
        <TableStep />
        <ChoicesStep />
        <SolveBar />
      </div>
      <Result />
    </main>
    <Colophon />
    <Dialogs />
    <DropTarget />
  </>
);
