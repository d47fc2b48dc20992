import { Working } from '../editor/working.js';
import { downloadCertificate, downloadInstance, downloadResult } from '../state/downloads.js';
import { reportProblem } from '../state/notice.js';
import { progress } from '../state/solving.js';
import { Icon } from '../ui/icon.js';
import type { Answer } from '../worker/worker.js';

interface DownloadProps {
  readonly name: string;
  readonly note: string;
  readonly disabled?: boolean;
  readonly save: () => Promise<void>;
}

const Download = ({ name, note, disabled, save }: DownloadProps) => (
  <button type="button" class="download" disabled={disabled} onClick={() => save().catch(reportProblem)}>
    <Icon name="download" />
    <span>
      {name} <span class="small muted">{note}</span>
    </span>
  </button>
);

export const Downloads = ({ answer }: { answer: Answer }) => (
  <section class="card downloads" aria-labelledby="downloads">
    <h3 id="downloads">Take it with you</h3>
    <div class="options">
      <Download name="Report" note="A page to print or send" save={() => downloadResult('html', answer)} />
      <Download name="Spreadsheet" note="Who gets what, as xlsx" save={() => downloadResult('xlsx', answer)} />
      <Download name="Instance" note="Your table, to open again" save={() => downloadInstance(answer.draft)} />
      {answer.result.status !== 'unknown' && (
        <Download
          name="Certificate"
          note="A proof to verify"
          disabled={progress.value !== null}
          save={() => downloadCertificate(answer)}
        />
      )}
    </div>
    {progress.value?.phase === 'certifying' && <Working {...progress.value} />}
  </section>
);
