import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Length } from './length.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

type FirstPlace<S, Part> =
  S extends string ?
    Part extends '' ? 0
    : Part extends string ?
      string extends S | Part ? number
      : S extends `${infer Before}${Part}${string}` ? Length<Before, 'values'>
      : -1
    : Part
  : S;

/**
 * The number of characters before the first `Part`, or -1 if there is none. Characters are code points.
 * @example
 * text.IndexOf<'😀ab', 'b'> // 2
 * text.indexOf('ab', 'c') // -1
 */
export type IndexOf<S, Part> =
  Attempt<FirstPlace<Text<S, 'text.IndexOf'>, Needle<Part, 'text.IndexOf'>>, S, Part> extends infer Done ?
    Outcome<Done, number>
  : never;

export function indexOf<S extends string, Part extends string>(text: S, part: Part): IndexOf<S, Part> {
  const at = asString('text.IndexOf', text).indexOf(asString('text.IndexOf', part));
  return computed(at < 0 ? at : [...text.slice(0, at)].length);
}
