import { evaluate, lambda } from './fn.js';
import { lazily, type Builder, type Form } from './form.js';
import { _1 } from './placeholder.js';

/**
 * Gives its argument. Written with none, it is the lambda that does so.
 * @example
 * Identity<5> // 5
 * Transform<[1, 2], Identity> // [1, 2]
 * transform([1, 2], identity) // [1, 2]
 */
export type Identity<X = LazyIdentity> = X;

export const identity: Identity = /* @__PURE__ */ lambda((frame) => evaluate(_1, frame));

export interface LazyIdentity<in out X = _1> extends Form<[X]> {
  result: this['operand1'];
  rebuilt: LazyIdentity<this['arg1']>;
}

export const lazyIdentity: Builder<LazyIdentity> = /* @__PURE__ */ lazily(identity, _1);
