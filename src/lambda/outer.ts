import { refuse, type FailureOf } from '../kernel/failure/failure.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { Expression } from './callback.js';
import { evaluate, lambda } from './fn.js';
import type { Evaluated } from './form.js';
import { asReference } from './reference.js';

const noEnclosing = 'there is no enclosing lambda';

type InEnclosing<E, Call extends Indexed> =
  Call['~outer'] extends { '~slots': unknown } ? Evaluated<E, Call['~outer']>
  : FailureOf<'Outer', typeof noEnclosing>;

/**
 * Inside the lambda parameter of a lazy algorithm, evaluates `E` with the enclosing placeholders.
 * Fails where there are none.
 * @example
 * Apply<lazy.Transform<_1, lazy.Plus<_1, Outer<_2>>>, [1, 2], 10> // [11, 12]
 * apply(lazy.transform(_1, lazy.plus(_1, outer(_2))), [1, 2], 10) // [11, 12]
 */
export interface Outer<E> extends Expression {
  '~enclosing': E;
  result: InEnclosing<E, this>;
}

export function outer<E extends Value>(expression: E): Outer<E> {
  return asReference(
    lambda((frame) => evaluate(expression, frame.outer ?? refuse('Outer', noEnclosing))),
    'outer',
  );
}
