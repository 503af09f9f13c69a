export { apply, invoke, type Apply, type Invoke } from './apply.js';
export { bindBack, bindFront, type BindBack, type BindFront } from './bind.js';
export type { Callable, Called, Operation, Predicate } from './callback.js';
export { always, identity, outer, protect } from './constant.js';
export type { Always, Identity, Outer, Protect } from './constant.js';
export type { Fn, Lambda } from './fn.js';
export { mirror } from './mirror.js';
export { compose, pipe, type Compose, type Pipe } from './pipe.js';
export { _, _1, _2, _3, _4, _5 } from './placeholder.js';
