import type { FirstUnits, Successor } from '../tuple/cursor.js';
import type { Failed, FailureOr, Probe, SuccessesIfAny } from './failure.js';
import type { Closed, Open, Shape } from '../tuple/shape.js';
import type { Indexed, Tuple } from '../type/basic.js';

/** The first failure in a fixed tuple, or `undefined`. See ../tuple/cursor.ts for the two loops. */
type FirstFailure<T extends Indexed, Keys = keyof T, Hundreds extends string = ''> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends Keys ?
    FirstFailureInHundred<T, Keys, Hundreds, FirstUnits<Hundreds>> extends undefined ?
      FirstFailure<T, Keys, Successor<Hundreds>>
    : FirstFailureInHundred<T, Keys, Hundreds, FirstUnits<Hundreds>>
  : undefined;

type FirstFailureInHundred<T extends Indexed, Keys, Hundreds extends string, Units extends string> =
  `${Hundreds}${Units}` extends Keys ?
    Failed<T[`${Hundreds}${Units}`]> extends true ?
      T[`${Hundreds}${Units}`]
    : FirstFailureInHundred<T, Keys, Hundreds, Successor<Units>>
  : undefined;

/** `Else`, unless the fixed tuple `Results` holds a failure: then the first one. */
export type FirstFailureOr<Results extends Tuple, Else> =
  Probe extends Results[number] ? FailureOr<FirstFailure<Results>, Else> : Else;

type EachSuccessesIfAny<Results> = { [Key in keyof Results]: SuccessesIfAny<Results[Key]> };

type GatheredShape<T> =
  T extends Tuple ? FirstFailureOr<T, EachSuccessesIfAny<T>>
  : T extends Open ?
    FirstFailureOr<
      [...T['head'], ...T['tail']],
      EachSuccessesIfAny<Failed<T['rest']> extends true ? [...T['head'], ...T['tail']] : Closed<T>>
    >
  : never;

/** A tuple of results, or the first failure among them. An open part that can only fail must be empty. */
export type Gathered<Results> =
  Results extends Tuple ?
    Probe extends Results[number] ?
      GatheredShape<Shape<Results>>
    : Results
  : Results;
