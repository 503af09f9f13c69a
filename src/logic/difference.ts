// Finds the place that a false assertion names. It only words the error: whether there is one is decided elsewhere.
import type { NamesIn } from '../kernel/equality/equivalent.js';
import type { Identical, KeyFor, LockFor } from '../kernel/equality/identical.js';
import type { SameType } from '../kernel/equality/same-type.js';
import type { Failure } from '../kernel/failure/failure.js';
import type { Primitive, Tuple } from '../kernel/type/basic.js';
import type { AnyFunction } from '../kernel/type/object.js';
import type { IsAny, IsUnit } from '../kernel/type/tests.js';
import type { IsOneMember, LastMemberOf } from '../kernel/type/union.js';
import type { IsEquivalent } from './type-tests.js';

export type Likeness = 'same' | 'equivalent';

type AreAlike<A, B, How> = How extends 'same' ? SameType<A, B> : IsEquivalent<A, B>;

/** Stands in an error for a member that one side lacks. */
export interface Absent {
  '~absent': true;
}

/** A conditional type resolves to its branch, so errors show the members and no alias. */
type ReportAt<Path, A, B> =
  Path extends `.${infer Steps}` ? { differsAt: Steps; actual: A; expected: B }
  : { differsAt: '(root)'; actual: A; expected: B };

type StepName<Key> =
  Key extends symbol ? '(symbol)'
  : IsUnit<Key> extends true ? `${Key & (string | number)}`
  : Key extends number ? 'number'
  : 'string';

type KeysNamed<Keys, Name> =
  Keys extends unknown ?
    StepName<Keys> extends Name ?
      Keys
    : never
  : never;

type KeyAlphabet = '0123456789aAbBcCdDeEfFgGhHiIjJkKlLmMnNoOpPqQrRsStTuUvVwWxXyYzZ_$-';

/** A union's order differs between compilers, so names are taken alphabetically. */
type FirstName<Names, Prefix extends string = '', Letters = KeyAlphabet> =
  IsOneMember<Names> extends true ? Names
  : Prefix extends Names ? Prefix
  : Letters extends `${infer Letter}${infer Later}` ?
    [Extract<Names, `${Prefix}${Letter}${string}`>] extends [never] ?
      FirstName<Names, Prefix, Later>
    : FirstName<Extract<Names, `${Prefix}${Letter}${string}`>, `${Prefix}${Letter}`>
  : LastMemberOf<Names>[0];

/** Of indices, those with the fewest digits. */
type ShortestNames<Names, Longer extends string = `${number}${number}`> =
  [Exclude<Names, Longer>] extends [never] ? ShortestNames<Names, `${Longer}${number}`>
  : Exclude<Names, Longer>;

type FirstKey<Keys> = LastMemberOf<KeysNamed<Keys, FirstName<ShortestNames<StepName<Keys>>>>>[0];

/** These are shown whole, as their members would say less than their names. */
type ShownWhole =
  | Primitive
  | AnyFunction
  | Failure
  | Date
  | RegExp
  | PromiseLike<unknown>
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>;

/** Only two types of one layout are compared by their members. */
type LayoutOf<X> =
  [X] extends [never] ? 'whole'
  : IsAny<X> extends true ? 'whole'
  : IsOneMember<X> extends false ? 'whole'
  : X extends ShownWhole ? 'whole'
  : X extends Tuple ?
    [isMutable: X extends unknown[] ? true : false, isOpen: number extends X['length'] ? true : false]
  : X extends object ? 'members'
  : 'whole';

type Unshared<A, B, How> =
  A extends unknown ?
    true extends (B extends unknown ? AreAlike<A, B, How> : never) ?
      never
    : A
  : never;

type MemberAlone<X, Key> = Key extends keyof X ? { [Own in keyof Pick<X, Key>]: Pick<X, Key>[Own] } : never;

type ZeroAtEach<X> = { [Key in keyof X]: 0 };

type ModifiersAt<X, Key extends keyof X> = ZeroAtEach<Pick<X, Key>>;

type HaveSameModifiers<A, B, Key extends keyof A & keyof B> = Identical<
  ModifiersAt<A, Key>,
  ModifiersAt<B, Key>
>;

/** `Shared` is passed in, as the compiler builds a `keyof` anew wherever it is written. */
type KeysThatDiffer<A, B, Keys, How, Shared extends keyof A & keyof B = keyof A & keyof B> =
  Keys extends Shared ?
    [AreAlike<A[Keys], B[Keys], How>, HaveSameModifiers<A, B, Keys>] extends [true, true] ?
      never
    : Keys
  : Keys;

type OrIfNone<Keys, Others> = [Keys] extends [never] ? Others : Keys;

/** Names and positions come first, and then what an index signature or a rest element holds. */
type KeysToVisit<A, B, How> =
  A extends Tuple ?
    OrIfNone<
      KeysThatDiffer<A, B, Exclude<keyof A | keyof B, keyof unknown[]>, How>,
      number extends A['length'] ? KeysThatDiffer<A, B, number, How> : never
    >
  : OrIfNone<
      KeysThatDiffer<A, B, NamesIn<A> | NamesIn<B>, How>,
      KeysThatDiffer<A, B, string extends keyof A | keyof B ? string : keyof A | keyof B, How>
    >;

/** The members of `A` and `B` that have yet to be looked at, above those of the types around them. */
interface Visit<A = unknown, B = unknown, Path extends string = string, Keys = unknown, Around = unknown> {
  actual: A;
  expected: B;
  path: Path;
  keys: Keys;
  around: Around;
}

/** A visit of two types that differ, or their report. Of unions, only what they do not share is visited. */
type Entered<
  A,
  B,
  Path extends string,
  Around,
  How,
  Left = Unshared<A, B, How>,
  Right = Unshared<B, A, How>,
> =
  LayoutOf<Left> extends 'whole' ? ReportAt<Path, A, B>
  : LayoutOf<Left> extends LayoutOf<Right> ?
    [KeysToVisit<Left, Right, How>] extends [never] ?
      ReportAt<Path, A, B>
    : Visit<Left, Right, Path, KeysToVisit<Left, Right, How>, Around>
  : ReportAt<Path, A, B>;

type HeldOrAbsent<X, Key> = Key extends keyof X ? X[Key] : Absent;

type AtMember<A, B, Key, Path extends string, Later, How> =
  Key extends keyof A & keyof B ?
    HaveSameModifiers<A, B, Key> extends true ?
      Entered<A[Key], B[Key], Path, Later, How>
    : ReportAt<Path, MemberAlone<A, Key>, MemberAlone<B, Key>>
  : ReportAt<Path, HeldOrAbsent<A, Key>, HeldOrAbsent<B, Key>>;

type NextPlace<At extends Visit, How, Key = FirstKey<At['keys']>> = AtMember<
  At['actual'],
  At['expected'],
  Key,
  `${At['path']}.${StepName<Key>}`,
  Visit<At['actual'], At['expected'], At['path'], Exclude<At['keys'], Key>, At['around']>,
  How
>;

/** Whether a type recurs: the same two are being visited further out. */
type IsRevisit<At extends Visit, Around = At['around']> =
  Around extends Visit ?
    KeyFor<[At['actual'], At['expected']]> extends LockFor<[Around['actual'], Around['expected']]> ?
      true
    : IsRevisit<At, Around['around']>
  : false;

/** Depth first. A generic type may grow at each level and never recur, so the steps are counted too. */
type SearchFrom<At, How, Otherwise, Steps extends Tuple = []> =
  At extends Visit ?
    Steps['length'] extends 40 ? Otherwise
    : [At['keys']] extends [never] ? SearchFrom<At['around'], How, Otherwise, Steps>
    : IsRevisit<At> extends true ? SearchFrom<At['around'], How, Otherwise, Steps>
    : SearchFrom<NextPlace<At, How>, How, Otherwise, [...Steps, 0]>
  : At;

/** `{ differsAt; actual; expected }` for the first place where two types are not alike. */
export type Difference<A, B, How extends Likeness> =
  [A, B, ReportAt<'', A, B>] extends [infer Left, infer Right, infer Whole] ?
    SearchFrom<Entered<Left, Right, '', Whole, How>, How, Whole>
  : never;
