/** The key that marks a lambda. It is here so that a misplaced one can be named in a message. */
export const evaluator: unique symbol = Symbol('typefold.lambda');
