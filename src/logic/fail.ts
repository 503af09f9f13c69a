import { TypefoldError, type Failure } from '../kernel/failure/failure.js';
import { mismatch, type Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { IsAny } from '../kernel/type/tests.js';

type FailureSaying<Message> =
  Message extends string ? Failure<Message> : Mismatch<'Fail', 'a string', Message>;

type Raised<Message> =
  [Message] extends [never] ? Mismatch<'Fail', 'a string', Message>
  : IsAny<Message> extends true ? Failure<string>
  : FailureSaying<Message>;

/**
 * A failure with exactly this message, which the function throws. The lazy form raises it only when it is evaluated,
 * so it can be a branch of `lazy.If`.
 * @example
 * Fail<'Port: out of range'> // Failure<'Port: out of range'>
 * lazy.messageOf(lazy.fail)('no') // 'no'
 */
export type Fail<Message> =
  Attempt<Raised<Message>, Message> extends infer Done ? Outcome<Done, never> : never;

export function fail<Message extends string>(message: Message): Fail<Message> {
  if (typeof message !== 'string') mismatch('Fail', 'a string', message);
  throw new TypefoldError(message);
}
