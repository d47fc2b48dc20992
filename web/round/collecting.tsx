// Who has answered. The values are not on this screen, nor anywhere in its document.
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../src/problem/fields.js';
import type { Invitation } from '../../src/round/documents.js';
import { Protection } from '../form/protection.js';
import { personLabels, type Round, titleOf } from '../model/draft.js';
import { invitationTo } from '../model/round.js';
import { notify, reportProblem } from '../state/notice.js';
import { changeList, openReplies, receiveFiles, receiveLinks, withFingerprints } from '../state/round.js';
import { division, draft } from '../state/work.js';
import { useAwaited } from '../ui/awaited.js';
import { FileButton } from '../ui/controls.js';
import { Icon } from '../ui/icon.js';
import { Finder, Pager, Paging } from '../ui/paging.js';
import { Invite } from './invite.js';
import { Passing } from './passing.js';

const PEOPLE_PER_PAGE = 12;

interface InviteeProps {
  readonly name: string;
  readonly hasAnswered: boolean;
  readonly fingerprint?: string;
  readonly onAsk: (isHere: boolean) => void;
}

const Invitee = ({ name, hasAnswered, fingerprint, onAsk }: InviteeProps) => (
  <li class="invitee row">
    <div>
      <strong>{name}</strong>{' '}
      <span class={hasAnswered ? 'badge' : 'muted'}>{hasAnswered ? 'has answered' : 'has not answered'}</span>
      <p class="fingerprint">{fingerprint}</p>
    </div>
    <div class="row">
      <button
        type="button"
        class={hasAnswered ? 'quiet' : ''}
        aria-label={`Invite ${name}`}
        onClick={() => onAsk(false)}
      >
        Invite
      </button>
      <button
        type="button"
        class={hasAnswered ? 'quiet' : ''}
        aria-label={`Answer here: ${name}`}
        onClick={() => onAsk(true)}
      >
        Answer here
      </button>
    </div>
  </li>
);

function Inbox() {
  const [text, setText] = useState('');
  const add = (event: Event) => {
    event.preventDefault();
    setText('');
    void receiveLinks(text);
  };
  return (
    <form class="row" onSubmit={add}>
      <input
        type="text"
        class="reply-box"
        aria-label="A reply’s link"
        placeholder="Paste a reply’s link"
        autocomplete="off"
        spellcheck={false}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button type="submit">Add the reply</button>
      <FileButton label="Choose reply files" accept=".json" multiple onFiles={receiveFiles} />
    </form>
  );
}

interface BoardProps {
  readonly round: Round;
  readonly paging: Paging;
  readonly invite: (person: number) => Invitation;
  readonly onAsk: (person: number, isHere: boolean) => void;
}

function Board({ round, paging, invite, onAsk }: BoardProps) {
  const names = personLabels(draft.value);
  const answered = new Set(round.replies.map(({ person }) => person));
  const prints = new Map(
    useAwaited(round.replies, withFingerprints)?.map((each) => [each.reply.person, each.fingerprint]),
  );
  const order = [...names.keys()];
  // In a crowd, the few who are missing would be hard to find.
  if (names.length > PEOPLE_PER_PAGE)
    order.sort((left, right) => +answered.has(names[left]) - +answered.has(names[right]));
  const missing = names.filter((name) => !answered.has(name)).length;
  const saveAll = () =>
    import('./invitations.js').then((module) => module.saveAll(names.map((_, at) => invite(at))), reportProblem);
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), []);
  return (
    <>
      <h1 ref={heading} tabIndex={-1}>
        {titleOf(division.value)}
      </h1>
      <section class="card" aria-labelledby="answered">
        <h2 id="answered">
          {names.length - missing} of {names.length} have answered
        </h2>
        <p class="muted">
          Invite each person with a link or a file, or pass this device round. Open or drop their replies here, in this
          browser. No value is shown until all are in.
        </p>
        {names.length > PEOPLE_PER_PAGE && (
          <div class="pagers">
            <Pager paging={paging} total={names.length} noun="people" />
            <Finder label="Find a person" names={order.map((at) => names[at])} onFound={(at) => paging.reveal(at)} />
          </div>
        )}
        <ul>
          {paging.shown(names.length).map((place) => {
            const name = names[order[place]];
            const status = { name, hasAnswered: answered.has(name), fingerprint: prints.get(name) };
            return <Invitee key={name} {...status} onAsk={(isHere) => onAsk(order[place], isHere)} />;
          })}
        </ul>
        <Inbox />
        <div class="row">
          <button type="button" class="quiet" onClick={saveAll}>
            <Icon name="download" /> Download the invitations of all
          </button>
          <button type="button" class="quiet" onClick={changeList}>
            Change the list
          </button>
        </div>
        <Protection />
      </section>
      <div class="solve-bar row">
        {missing === 0 ? (
          <button type="button" class="primary" onClick={openReplies}>
            Open the replies, and divide
          </button>
        ) : (
          <p class="muted">
            <Icon name="lock" /> Waiting for {counted(missing, 'reply', 'replies')}.
          </p>
        )}
      </div>
    </>
  );
}

export function Collecting({ round }: { round: Round }) {
  const [asked, setAsked] = useState<{ invitation: Invitation; isHere: boolean } | null>(null);
  const paging = useMemo(() => new Paging(PEOPLE_PER_PAGE), []);
  const close = useCallback(() => setAsked(null), []);
  const invite = (person: number) => invitationTo(division.value, round, person, location.origin + location.pathname);
  const ask = (person: number, isHere: boolean) => {
    notify(null);
    setAsked({ invitation: invite(person), isHere });
  };
  if (asked?.isHere) return <Passing invitation={asked.invitation} onDone={close} />;
  return (
    <>
      <Board round={round} paging={paging} invite={invite} onAsk={ask} />
      {asked && <Invite invitation={asked.invitation} onClose={close} />}
    </>
  );
}
