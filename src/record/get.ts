import type { Failed, Failure, Survivors } from '../kernel/failure.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { computed } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1, _2 } from '../lambda/placeholder.js';
import type { ObjectValue } from './members.js';
import { asRoot, asSteps, child, type AsRoot, type AsSteps, type Child, type IsUnbounded } from './path.js';

type Followed<X, Steps> =
  Steps extends [infer Step, ...infer Rest] ?
    IsUnbounded<Step> extends true ?
      unknown
    : Followed<Child<X, Step>, Rest>
  : X;

type Found<O, Steps> =
  Failed<O> extends true ? O
  : Steps extends Failure ? Steps
  : Followed<Survivors<O>, Steps>;

/**
 * What a dotted path leads to, or `undefined` if a key on it is missing.
 * @example
 * record.Get<{ a: { b: [1, 2] } }, 'a.b.0'> // 1
 * record.get({ a: { b: [1, 2] } }, 'a.b.0') // 1
 */
export type Get<O, Path> =
  Attempt<Found<AsRoot<O, 'record.Get'>, AsSteps<Path, 'record.Get'>>, O, Path> extends infer Done ?
    Outcome<Done>
  : never;

export function get<O extends ObjectValue, Path extends string | number>(
  object: O,
  path: Path,
): Get<O, Path> {
  const root = asRoot('record.Get', object);
  return computed(asSteps('record.Get', path).reduce<unknown>(child, root));
}

export interface LazyGet<in out O = _1, in out Path = _2> extends Form<[O, Path]> {
  result: Get<this['operand1'], this['operand2']>;
  rebuilt: LazyGet<this['arg1'], this['arg2']>;
}

export const lazyGet: Builder<LazyGet> = /* @__PURE__ */ lazily(get, _1, _2);
