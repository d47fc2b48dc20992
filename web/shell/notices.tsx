import { type Notice, notice, notify } from '../state/notice.js';
import { isUnsaved } from '../state/work.js';
import { Bullets } from '../ui/bullets.js';
import { CloseButton } from '../ui/icon.js';

const Message = ({ tone, text, details = [], actions = [] }: Notice) => (
  <div class={`notice stack ${tone}`}>
    <p>{text}</p>
    <Bullets lines={details} />
    {actions.length > 0 && (
      <div class="row">
        {actions.map(({ label, run }) => (
          <button key={label} type="button" onClick={run}>
            {label}
          </button>
        ))}
      </div>
    )}
    <CloseButton label="Dismiss this message" onClick={() => notify(null)} />
  </div>
);

export const Notices = () => (
  <aside class="notices stack" aria-label="Messages" aria-live="polite">
    {isUnsaved.value && (
      <p class="notice problem">
        This browser is not saving your work: its storage is full or switched off. Use Share to keep a link or a file.
      </p>
    )}
    {notice.value && <Message {...notice.value} />}
  </aside>
);
