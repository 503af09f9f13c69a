import { mark, type Marks } from '../marks.js';

/** The key that marks a lambda. It is here so that a misplaced one can be named in a message. */
export const evaluator: Marks['lambda'] = /* @__PURE__ */ mark('lambda');
