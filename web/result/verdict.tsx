import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Icon } from '../ui/icon.js';

interface VerdictProps {
  readonly tone: 'good' | 'caution' | 'wrong';
  readonly headline: string;
  readonly children: ComponentChildren;
}

/** Brings itself into view, and takes the focus so that a screen reader announces it. */
export function Verdict({ tone, headline, children }: VerdictProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.closest('section')?.scrollIntoView();
  }, []);
  return (
    <header class={`verdict ${tone}`}>
      <Icon name={tone === 'good' ? 'check' : 'alert'} />
      <h2 id="verdict" ref={heading} tabIndex={-1}>
        {headline}
      </h2>
      <div class="stack">{children}</div>
    </header>
  );
}
