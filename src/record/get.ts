import type { Failed, Failure, Survivors } from '../kernel/failure.js';
import type { Attempt, Known } from '../kernel/outcome.js';
import { computed, type World } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { WorldOf } from '../lambda/scope.js';
import type { ObjectValue } from './members.js';
import { asRoot, asSteps, child, type AsRoot, type AsSteps, type Child, type IsUnbounded } from './path.js';

type Followed<X, Steps, In> =
  Steps extends [infer Step, ...infer Rest] ?
    IsUnbounded<Step> extends true ?
      unknown
    : Followed<Child<X, Step, In>, Rest, In>
  : X;

type Found<O, Steps, In> =
  Failed<O> extends true ? O
  : Steps extends Failure ? Steps
  : Followed<Survivors<O>, Steps, In>;

/**
 * What a dotted path leads to, or `undefined` if a key on it is missing. Getters and inherited members count.
 * @example
 * record.Get<{ a: { b: [1, 2] } }, 'a.b.0'> // 1
 * record.get({ a: { b: [1, 2] } }, 'a.b.0') // 1
 */
export type Get<O, Path, In extends World = 'types'> =
  Attempt<Found<AsRoot<O, 'record.Get'>, AsSteps<Path, 'record.Get'>, In>, O, Path> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Get<O, Path>
    : unknown
  : never;

export function get<O extends ObjectValue, Path extends string | number>(
  object: O,
  path: Path,
): Get<O, Path, 'values'> {
  const root = asRoot('record.Get', object);
  return computed(asSteps('record.Get', path).reduce<unknown>(child, root));
}

export interface LazyGet<in out O = _1, in out Path = _2> extends Form<[O, Path], [object, string | number]> {
  result: Get<this['operand1'], this['operand2'], WorldOf<this>>;
  rebuilt: LazyGet<this['arg1'], this['arg2']>;
}

export const lazyGet: Builder<LazyGet> = /* @__PURE__ */ lazily(get, _1, _2);
