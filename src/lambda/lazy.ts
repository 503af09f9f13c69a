export { lazyApply as apply, type LazyApply as Apply } from './apply.js';
export { lazyInvoke as invoke, type LazyInvoke as Invoke } from './apply.js';
export { lazyIdentity as identity, type LazyIdentity as Identity } from './constant.js';
export { lazyPipe as pipe, type LazyPipe as Pipe } from './pipe.js';

// These are lambdas already, so they are their own lazy forms.
export { bindBack, bindFront, type BindBack, type BindFront } from './bind.js';
export { always, outer, protect, type Always, type Outer, type Protect } from './constant.js';
export { compose, type Compose } from './pipe.js';
