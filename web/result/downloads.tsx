import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { Working } from '../editor/working.js';
import { downloadCertificate, downloadInstance, pagesOf, reportOf, saveFile, workbookOf } from '../state/downloads.js';
import { reportProblem } from '../state/notice.js';
import { printDocument } from '../state/printing.js';
import { progress } from '../state/solving.js';
import { Pick } from '../ui/controls.js';
import { Icon } from '../ui/icon.js';
import type { Answer } from '../worker/worker.js';

interface ActionProps {
  readonly verb: 'Print' | 'Download';
  readonly what: string;
  readonly disabled?: boolean;
  readonly run: () => Promise<void>;
}

const Action = ({ verb, what, disabled, run }: ActionProps) => (
  <button type="button" aria-label={`${verb} ${what}`} disabled={disabled} onClick={() => run().catch(reportProblem)}>
    <Icon name={verb === 'Print' ? 'print' : 'download'} /> {verb}
  </button>
);

const Paper = ({ name, note, children }: { name: string; note: string; children: ComponentChildren }) => (
  <li class="paper row">
    <p>
      <strong>{name}</strong> <span class="small muted">{note}</span>
    </p>
    <div class="row">{children}</div>
  </li>
);

const PrintOrSave = ({ what, file, write }: { what: string; file: string; write: () => Promise<string> }) => (
  <>
    <Action verb="Print" what={what} run={async () => printDocument(await write())} />
    <Action verb="Download" what={what} run={async () => saveFile(`${file}.html`, await write())} />
  </>
);

function PersonalPages({ answer }: { answer: Answer }) {
  const { agents } = answer.instance;
  const [chosen, setChosen] = useState(0);
  const isForAll = chosen === agents.length;
  const note = isForAll
    ? 'One sheet each, to print and hand out. The file holds them all.'
    : 'It shows nobody else’s values.';
  return (
    <Paper name="A page for each person" note={note}>
      <Pick label="Whose page" options={[...agents, 'Everyone']} chosen={chosen} onPick={setChosen} />
      <PrintOrSave
        what="the personal page"
        file={isForAll ? 'pages' : agents[chosen]}
        write={() => pagesOf(answer, isForAll ? [...agents.keys()] : [chosen])}
      />
    </Paper>
  );
}

export const Downloads = ({ answer, hasDivision }: { answer: Answer; hasDivision: boolean }) => (
  <section class="card downloads" aria-labelledby="downloads">
    <h3 id="downloads">Take it with you</h3>
    <ul>
      <Paper
        name="The report"
        note={hasDivision ? 'With the reasons, everyone’s values and lines to sign.' : 'With the reasons.'}
      >
        <PrintOrSave what="the report" file="report" write={() => reportOf(answer)} />
      </Paper>
      {hasDivision && <PersonalPages answer={answer} />}
      <Paper name="The workbook" note="The figures, for a spreadsheet.">
        <Action
          verb="Download"
          what="the workbook"
          run={async () => saveFile('result.xlsx', await workbookOf(answer))}
        />
      </Paper>
      <Paper name="The table" note="As JSON, to open again here or with the command.">
        <Action verb="Download" what="the table" run={() => downloadInstance(answer.draft)} />
      </Paper>
      {answer.result.status !== 'unknown' && (
        <Paper name="The certificate" note="A proof that anyone can verify against the table.">
          <Action
            verb="Download"
            what="the certificate"
            disabled={progress.value !== null}
            run={() => downloadCertificate(answer)}
          />
        </Paper>
      )}
    </ul>
    {progress.value?.phase === 'certifying' && <Working {...progress.value} />}
  </section>
);
