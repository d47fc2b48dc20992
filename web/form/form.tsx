// One person's turn: their values, and then the reply that they make.
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Invitation } from '../../src/round/documents.js';
import { fingerprintOf, listCode } from '../../src/round/fingerprint.js';
import type { Received } from '../../src/round/replies.js';
import { useAwaited } from '../ui/awaited.js';
import { Icon } from '../ui/icon.js';
import { type Answers, isComplete, newAnswers, type ReadAnswers, readAnswers, toReply } from './answers.js';
import { Protection } from './protection.js';
import { ValuesForm } from './values-form.js';

interface FormProps {
  readonly invitation: Invitation;
  readonly earlier?: Answers | null;
  readonly onChange?: (answers: Answers) => void;
  /** What to do with the reply. */
  readonly Ending: (props: Received) => ComponentChildren;
}

async function seal([invitation, read, salt]: readonly [Invitation, ReadAnswers, string]): Promise<Received> {
  const reply = toReply(invitation, await listCode(invitation.list), read, salt);
  return { reply, fingerprint: await fingerprintOf(reply) };
}

function Sealed({ parts, Ending }: { parts: Parameters<typeof seal>[0] } & Pick<FormProps, 'Ending'>) {
  const sealed = useAwaited(parts, seal);
  return sealed ? <Ending {...sealed} /> : null;
}

export function Form({ invitation, earlier, onChange, Ending }: FormProps) {
  const [answers, setAnswers] = useState(() => earlier ?? newAnswers(invitation, navigator.language));
  const read = useMemo(() => readAnswers(invitation, answers, navigator.language), [invitation, answers]);
  const parts = useMemo(() => [invitation, read, answers.salt] as const, [invitation, read, answers.salt]);
  const change = (changed: Partial<Answers>) => {
    const next = { ...answers, isFinished: false, ...changed };
    setAnswers(next);
    onChange?.(next);
  };
  const isDone = answers.isFinished && isComplete(read);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus(), [isDone]);
  return (
    <div class="own-form stack">
      {invitation.title && <p class="muted">{invitation.title}</p>}
      <h1 ref={heading} tabIndex={-1}>
        {isDone ? `${invitation.person}, your reply is ready` : `${invitation.person}, what is it worth to you?`}
      </h1>
      {isDone ? (
        <section class="card">
          <Sealed parts={parts} Ending={Ending} />
          <button type="button" class="quiet" onClick={() => change({})}>
            Change my values, and so the fingerprint
          </button>
        </section>
      ) : (
        <>
          <p class="private small">
            <Icon name="lock" /> Answer alone. This page sends nothing anywhere.
          </p>
          <ValuesForm invitation={invitation} answers={answers} read={read} change={change} />
        </>
      )}
      <Protection />
    </div>
  );
}
