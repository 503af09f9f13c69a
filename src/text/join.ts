import type { Failure, SuccessesIfAny } from '../kernel/failure/failure.js';
import { refuseLambda, type LambdaAsElement } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { PresumedAs } from '../kernel/operation/presumed.js';
import { computed } from '../kernel/operation/world.js';
import { read, type ReadShape, type Sequence } from '../kernel/sequence/read.js';
import type { FirstUnits, Successor } from '../kernel/tuple/cursor.js';
import type { Indexed, Printable, Tuple } from '../kernel/type/basic.js';
import type { IsAny, IsUnion } from '../kernel/type/tests.js';
import type { Lambda } from '../lambda/fn.js';
import { joinedText } from './machinery/batch.js';
import { asString, type Text } from './machinery/operand.js';
import { printable, printed, type Printed } from './to-string.js';

type JoinPiece<X> =
  [X] extends [never] ? Printed<X, 'text.Join'>
  : [X, IsAny<X>] extends [Lambda, false] ? LambdaAsElement<'text.Join', typeof printable>
  : SuccessesIfAny<Printed<X extends null | undefined ? '' : PresumedAs<X, Printable>, 'text.Join'>>;

/** The text so far, and a tally of the unions in it. */
interface JoinProgress<Done extends string = string, Unions extends string = string> {
  done: Done;
  unions: Unions;
}

/**
 * Appends `Next`. `${string}${string}` would ask for at least one character, so a `string` after a `string` is left
 * out. `Done` ends in one if it still matches with a letter added.
 */
type TextFollowedBy<Done extends string, Next extends string> =
  string extends Next ?
    `${Done}${'a' | 'b'}` extends Done ?
      Done
    : `${Done}${string}`
  : `${Done}${Next}`;

/** Each union multiplies the results, so from the fourth on they count as `string`. */
type WithPiece<Done extends string, Unions extends string, Next> =
  [Next] extends [string] ?
    true extends IsUnion<Next> ?
      Unions extends '|||' ?
        JoinProgress<TextFollowedBy<Done, string>, Unions>
      : JoinProgress<`${Done}${Next}`, `${Unions}|`>
    : JoinProgress<TextFollowedBy<Done, Next>, Unions>
  : Next;

type JoinedHundred<
  T extends Indexed,
  Keys,
  Sep extends string,
  State,
  Hundreds extends string,
  Units extends string,
> =
  `${Hundreds}${Units}` extends Keys ?
    State extends JoinProgress<infer Done, infer Unions> ?
      JoinedHundred<
        T,
        Keys,
        Sep,
        WithPiece<
          `${Hundreds}${Units}` extends '0' ? '' : TextFollowedBy<Done, Sep>,
          Unions,
          JoinPiece<T[`${Hundreds}${Units}`]>
        >,
        Hundreds,
        Successor<Units>
      >
    : State
  : State;

/** The elements of a fixed tuple with `Sep` between them. */
export type Glued<
  T extends Indexed,
  Sep extends string,
  Keys = keyof T,
  State = JoinProgress<'', ''>,
  Hundreds extends string = '',
> =
  State extends JoinProgress ?
    `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
      Glued<
        T,
        Sep,
        Keys,
        JoinedHundred<T, Keys, Sep, State, Hundreds, FirstUnits<Hundreds>>,
        Successor<Hundreds>
      >
    : State['done']
  : State;

type JoinedText<T, Sep> =
  T extends Failure ? T
  : Sep extends string ?
    T extends Tuple ?
      Glued<T, Sep>
    : string
  : Sep;

/**
 * The elements of a sequence with a separator between them. As in `Array.prototype.join`, `null` and `undefined`
 * are empty. Fails on an element that is an object or a symbol.
 * @example
 * text.Join<['a', 1, true], '-'> // 'a-1-true'
 * text.join(['', 'a'], ',') // ',a'
 */
export type Join<S, Sep> =
  Attempt<JoinedText<ReadShape<S, 'text.Join'>, Text<Sep, 'text.Join'>>, S, Sep> extends infer Done ?
    Outcome<Done, string>
  : never;

export function join<S extends Sequence, Sep extends string>(sequence: S, separator: Sep): Join<S, Sep> {
  const all = read('text.Join', sequence);
  const between = asString('text.Join', separator);
  const parts = Array.from(all, (element) => {
    refuseLambda('text.Join', printable, element);
    return printed('text.Join', element ?? '');
  });
  return computed(joinedText('text.Join', parts, between));
}
