import { InputError } from '../../problem/errors.js';

export interface Address {
  /** Without the login, and with its scheme in lower case: the client takes no other for TLS. */
  readonly url: string;
  readonly login: { readonly username?: string; readonly password?: string };
  /** For messages: it holds no password. */
  readonly shown: string;
}

/** The login runs to the last `@` before any options, so that a password needs no escapes. */
const WITH_LOGIN = /^(\w+:\/\/)((?:(?!\?\w+=).)*)@(.*)$/s;

/** Text that is not percent-encoded is meant as it stands. */
function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function readAddress(text: string): Address {
  const [, scheme = '', login, rest = text] = WITH_LOGIN.exec(text.trim()) ?? [];
  const url = URL.canParse(scheme + rest) ? new URL(scheme + rest) : null;
  if (
    !url?.hostname ||
    url.username ||
    url.password ||
    !/^rediss?:$/.test(url.protocol) ||
    !/^\/?\d*$/.test(url.pathname)
  )
    throw new InputError(
      '--queue takes the URL of a Redis server: redis://HOST:PORT or redis://:PASSWORD@HOST:PORT/DATABASE.',
    );
  const [username, ...password] = login?.split(':') ?? [];
  return {
    url: url.href,
    login: login ? { username: unescaped(username), password: unescaped(password.join(':')) } : {},
    shown: `${url.protocol}//${url.host}${url.pathname}`,
  };
}
