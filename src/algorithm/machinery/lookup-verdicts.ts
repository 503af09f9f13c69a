import type { Indexed, Primitive, Tuple } from '../../kernel/type/basic.js';
import type { AreNames } from '../../kernel/type/key.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Args0, Args1 } from '../../lambda/call.js';
import type { Lambda } from '../../lambda/fn.js';
import type { Placeholder } from '../../lambda/placeholder.js';
import type { AmongValues, WorldOf } from '../../lambda/scope.js';

// A predicate such as `lazy.equalTo(lazy.front(_1), 'a')` compares a part of each element with one literal. Those parts
// do not depend on the literal, so the compiler works them out once for all the searches of a table.

/** A placeholder, or a lazy form over placeholders and primitives. It cannot reach an enclosing lambda. */
type Projection = Placeholder | { operands: (Placeholder | Primitive)[] };

/** `Part` of each element. The literal is no argument here, so the compiler's cache serves every later search. */
type Projected<T, Part, In> = {
  [Key in keyof T]: (Part & Args1<T[Key]> & (In extends 'values' ? AmongValues : unknown))['result'];
};

type IsOneString<X> = false extends IsUnion<X> ? true : false;

type AreLiterals<T extends Tuple> =
  AreNames<T[number]> extends true ? { [Key in keyof T]: IsOneString<T[Key]> }[number] : false;

type EachIsLiteral<Parts, Literal> = { [Key in keyof Parts]: Parts[Key] extends Literal ? true : false };

type VerdictsAgainst<Parts, X> =
  Parts extends Tuple ?
    AreLiterals<Parts> | AreLiterals<[X]> extends true ?
      EachIsLiteral<Parts, `${X & string}`>
    : undefined
  : never;

/** The other side of the comparison, which may be an `outer(…)` that reads the enclosing lambda's arguments. */
type ConstantOperand<Operand, Scope> =
  Operand extends { '~enclosing': unknown } ? (Operand & Args0 & Scope)['result'] : Operand;

/** `lazy.equalTo` shows its two operands under `'~equates'`. */
type LookupInScope<T, F, Scope extends Indexed> =
  F extends { '~equates': [infer Part extends Projection, infer Other] } ?
    VerdictsAgainst<Projected<T, Part, WorldOf<Scope>>, ConstantOperand<Other, Scope>>
  : undefined;

/** What `Pred` says of each element of `T`, if it is such a predicate on strings, and otherwise `undefined`. */
export type LookupVerdicts<T, Pred> =
  Pred extends { '~presumes': unknown } ? LookupVerdicts<T, Pred['~presumes']>
  : Pred extends { '~function': Lambda } ? LookupInScope<T, Pred['~function'], AmongValues>
  : Pred extends { '~lambda': unknown; '~in': Indexed } ? LookupInScope<T, Pred['~lambda'], Pred['~in']>
  : Pred extends { '~equates': unknown } ? LookupInScope<T, Pred, Args0>
  : undefined;
