import type { FailureOf } from '../../kernel/failure/failure.js';
import type { IsStrict } from '../../kernel/operation/strict.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { KeyName } from '../../kernel/type/key.js';
import type { HasNoKeys } from '../../kernel/type/object.js';
import type { IsUnit } from '../../kernel/type/tests.js';
import type { Matching } from './key.js';
import type { ExtraKeys, WithReverseMapping } from './members.js';
import type { Child } from './path.js';

// The keys that `typefold/strict` refuses: those that are known, and that the object's type cannot have.

type CanHave<X, Name> =
  unknown extends X ? true
  : X extends Primitive ? false
  : X extends Tuple ?
    Name extends Positions<X> | 'length' | ExtraKeys<X> ? true
    : [Name, number] extends [`${number}`, X['length']] ? true
    : false
  : HasNoKeys<X> extends true ? true
  : [Matching<keyof WithReverseMapping<X>, Name>] extends [never] ? false
  : true;

/** `null` stands for a key that may be there. */
type KeyCheck<X, Key, Name extends string, Shown = Key> =
  IsUnit<Key> extends false ? null
  : true extends CanHave<X, KeyName<Key>> ? null
  : FailureOf<Name, `there is no key ${Shown extends string | number ? `'${Shown}'` : 'of that symbol'}`>;

type StepsCheck<X, Steps, Name extends string> =
  Steps extends readonly [infer Step, ...infer Rest] ?
    null extends EachKeyCheck<X, Step, Name> ?
      StepsCheck<Child<X, KeyName<Step>, 'values'>, Rest, Name>
    : EachKeyCheck<X, Step, Name>
  : null;

type PathCheck<X, Path, Name extends string, Before extends string = ''> =
  Path extends `${infer Step}.${infer Rest}` ?
    KeyCheck<X, Step, Name> extends null ?
      PathCheck<
        IsUnit<Step> extends true ? Child<X, Step, 'values'> : unknown,
        Rest,
        Name,
        `${Before}${Step}.`
      >
    : KeyCheck<X, Step, Name, `${Before}${Step}`>
  : Path extends Tuple ? StepsCheck<X, Path, Name>
  : Path extends string ? KeyCheck<X, Path, Name, `${Before}${Path}`>
  : KeyCheck<X, Path, Name>;

/** A union of keys is refused only if all its members are. */
type UnlessAnyPasses<Checks> = null extends Checks ? never : Checks;

/** The failure for a path that leads nowhere. `Found` is what it leads to, which spares most paths the check. */
export type UnknownPath<O, Path, Found, Name extends string> =
  IsStrict extends false ? never
  : undefined extends Found ? UnlessAnyPasses<PathCheck<O, Path, Name>>
  : never;

type EachKeyCheck<O, Key, Name extends string> = Key extends unknown ? KeyCheck<O, Key, Name> : never;

type UnknownAmong<O, S extends Tuple, Name extends string> = {
  [At in keyof S]-?: UnlessAnyPasses<EachKeyCheck<O, S[At], Name>>;
}[number];

/** The failures for those of the keys `S` that are unknown. */
export type UnknownKeys<O, S, Name extends string> =
  IsStrict extends false ? never
  : S extends readonly (keyof O)[] ? never
  : S extends Tuple ? UnknownAmong<O, S, Name>
  : never;
