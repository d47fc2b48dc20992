import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';

/** Beyond this, some mail programs and messengers cut a link short. */
const SAFE_LENGTH = 2000;

export const isLoopback = (): boolean => ['127.0.0.1', 'localhost'].includes(location.hostname);

/** A link to copy. `children` are the other ways to send the same. */
export function LinkBox({ link, children }: { link: string; children: ComponentChildren }) {
  const [status, setStatus] = useState('');
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      setStatus('This browser does not let the page copy. Select the link above and copy it yourself.');
    }
  };
  return (
    <>
      <input type="text" readOnly aria-label="Link" value={link} onFocus={(event) => event.currentTarget.select()} />
      {link.length > SAFE_LENGTH && (
        <p class="muted small">This link is long, and some mail programs would cut it short. A file is safer.</p>
      )}
      <div class="row">
        <button type="button" class="primary" disabled={!link} onClick={copy}>
          Copy the link
        </button>
        {children}
        <span role="status">{status}</span>
      </div>
    </>
  );
}
