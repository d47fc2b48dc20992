// How a file or a pasted table was read, to be looked over and put right before it is used.
import { inPageWords, withoutFlags } from '../model/without-flags.js';
import { acceptReading, attempt, read, reading } from '../state/reading.js';
import { Bullets } from '../ui/bullets.js';
import { PreviewOfTable } from './preview.js';
import { Settings } from './settings.js';

const PLACEHOLDER = 'item\tcount\tAnn\tBen\npiano\t1\t900\t400\nshares\t1200\t12.50\t13.10';

const PasteBox = ({ text }: { text: string }) => (
  <label class="stack">
    Copy the whole table in your spreadsheet, with its headings, and paste it here.
    <textarea
      rows={4}
      wrap="off"
      spellcheck={false}
      placeholder={PLACEHOLDER}
      value={text}
      onInput={(event) => read({ source: event.currentTarget.value, options: {} })}
    />
  </label>
);

export function Reading() {
  const { source } = attempt.value;
  const { fault, how, warnings = [], preview, draft, isStale } = reading.value;
  const doubts = [...(preview?.columns ?? []), ...(preview?.rows ?? [])].flatMap(({ doubt }) => doubt ?? []);
  const others = warnings.filter((warning) => !doubts.some((doubt) => warning.includes(doubt)));
  return (
    <>
      {typeof source === 'string' && <PasteBox text={source} />}
      <p class="how" role="status">
        {inPageWords(how ?? '')}
      </p>
      {fault && (
        <p class="callout wrong" role="alert">
          {withoutFlags(fault)} {fault.includes(' --') && 'Settle it below, or mend the table and open it again.'}
        </p>
      )}
      {others.length > 0 && (
        <div class="callout caution">
          <Bullets lines={others.map(withoutFlags)} />
        </div>
      )}
      {source !== '' && (
        <Settings said={[fault, ...warnings].join(' ')} sheets={preview?.sheets ?? []}>
          {preview && <PreviewOfTable preview={preview} />}
        </Settings>
      )}
      <div class="row dialog-foot">
        <button type="button" class="primary" disabled={!draft || isStale} onClick={acceptReading}>
          Use this table
        </button>
        <span class="small muted">It opens beside your other work, and you can still edit it.</span>
      </div>
    </>
  );
}
