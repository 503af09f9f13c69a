import type { FirstUnits, Successor } from './cursor.js';
import type { Failed, FailureOr, Probe } from './failure.js';
import type { Indexed, Tuple } from './value.js';

type FirstFailure<T extends Indexed, Hundreds extends string = ''> =
  `${Hundreds}${FirstUnits<Hundreds>}` extends keyof T ?
    FirstInHundred<T, Hundreds, FirstUnits<Hundreds>> extends undefined ?
      FirstFailure<T, Successor<Hundreds>>
    : FirstInHundred<T, Hundreds, FirstUnits<Hundreds>>
  : undefined;

type FirstInHundred<T extends Indexed, Hundreds extends string, Units extends string> =
  `${Hundreds}${Units}` extends keyof T ?
    Failed<T[`${Hundreds}${Units}`]> extends true ?
      T[`${Hundreds}${Units}`]
    : FirstInHundred<T, Hundreds, Successor<Units>>
  : undefined;

/** `Else`, unless the fixed tuple `Results` holds a failure: then the first one. */
export type FirstFailureOr<Results extends Tuple, Else> =
  Probe extends Results[number] ? FailureOr<FirstFailure<Results>, Else> : Else;
