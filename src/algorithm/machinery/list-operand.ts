import type { Gathered } from '../../kernel/failure/first-failure.js';
import { computed } from '../../kernel/operation/world.js';
import { isArray } from '../../kernel/sequence/read.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import { evaluate } from '../../lambda/fn.js';
import { builder, type EachEvaluated } from '../../lambda/form.js';
import { _1, numbered, type Numbered } from '../../lambda/placeholder.js';
import type { Needed } from '../../lambda/scope.js';

// A lazy form whose one operand is a tuple of operands, as in `lazy.zip([_1, _2])`.

type EachNeededAsSequence<T, Call extends Indexed> =
  T extends Tuple ? { [Key in keyof T]: Needed<T[Key], Tuple, Call> } : T;

/** The operand of a lazy form, where a tuple is an argument list of its own. */
export type EvaluatedList<Operand, Call extends Indexed> = EachNeededAsSequence<
  Operand extends Tuple ?
    Gathered<EachEvaluated<number extends Operand['length'] ? Operand : Numbered<[...Operand]>, Call>>
  : Call['operand1'],
  Call
>;

export function lazilyOverList(eager: (sequences: never) => unknown): never {
  return builder(([operand]) => {
    const list = isArray(operand) && numbered(operand);
    return (frame) =>
      eager(computed(list ? list.map((each) => evaluate(each, frame)) : evaluate(operand, frame)));
  }, _1);
}
