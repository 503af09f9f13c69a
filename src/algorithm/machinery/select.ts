// Keeps the elements that get a given verdict from a predicate.
import { verdict, type Verdict } from '../../kernel/failure/condition.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import type { Attempt } from '../../kernel/operation/outcome.js';
import { read, type ReadWithoutOptional } from '../../kernel/sequence/read.js';
import type { ShortLength } from '../../kernel/tuple/join.js';
import type { Spliced } from '../../kernel/tuple/splice.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { Args1 } from '../../lambda/call.js';
import { callback } from '../../lambda/callback.js';
import type { Callback } from '../../lambda/fn.js';
import type { Guarded } from '../../lambda/fn-of.js';
import type { Accepted, Rejected } from '../../lambda/guard.js';
import type { LookupVerdicts } from './lookup-verdicts.js';
import { intoInserter, type IntoInserter } from './output.js';

/** What one element adds to the result: `[X]` if it is kept, `[]` if not, and an array if that is not known. */
type SelectPart<Answer, X, Pred, Wanted> =
  boolean extends Answer ? (Wanted extends true ? Accepted<X, Pred> : Rejected<X, Pred>)[]
  : Answer extends Wanted ? [X]
  : Answer extends boolean ? []
  : Answer;

type SelectParts<T, Pred, Wanted, Name extends string> = {
  [Key in keyof T]: SelectPart<Verdict<(Pred & Args1<T[Key]>)['result'], Name>, T[Key], Pred, Wanted>;
};

type SelectPartsByVerdicts<T extends Indexed, Verdicts, Wanted> = {
  [Key in keyof Verdicts]: Verdicts[Key] extends Wanted ? [T[Key & string]] : [];
};

/** A long tuple may be a table that is searched many times: see lookup-verdicts.ts. */
type SelectPartsOfTable<
  T extends Tuple,
  Pred,
  Wanted,
  Name extends string,
  Verdicts = LookupVerdicts<T, Pred>,
> =
  Verdicts extends Tuple ? SelectPartsByVerdicts<T, Verdicts, Wanted>
  : Gathered<SelectParts<T, Guarded<Pred>, Wanted, Name>>;

/** The elements of `T` whose verdict is `Wanted`, or the first failure. `T` has no optional elements. */
export type Selected<T, Pred, Wanted, Name extends string> =
  T extends Tuple ?
    Spliced<
      T['length'] extends ShortLength ? Gathered<SelectParts<T, Guarded<Pred>, Wanted, Name>>
      : SelectPartsOfTable<T, Pred, Wanted, Name>
    >
  : T;

export function selected(name: string, all: Tuple, predicate: Callback, wanted: boolean): unknown[] {
  const kept: unknown[] = [];
  for (let index = 0; index < all.length; index++) {
    const element = all[index];
    if (verdict(name, predicate(element)) === wanted) kept.push(element);
  }
  return kept;
}

/** The `Attempt` of an operation that selects. `X` is a further operand, which may be a failure. */
export type AttemptSelect<S, Pred, Wanted, Out, Name extends string, X = never> = Attempt<
  IntoInserter<Selected<ReadWithoutOptional<S, Name>, Pred, Wanted, Name>, Out, Name>,
  S,
  X,
  Out
>;

export function selectInto(
  name: string,
  sequence: unknown,
  predicate: unknown,
  wanted: boolean,
  output: unknown,
): never {
  return intoInserter(
    name,
    selected(name, read(name, sequence), callback(name, predicate, 1), wanted),
    output,
  );
}
