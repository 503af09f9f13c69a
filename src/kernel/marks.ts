// The symbols by which typefold knows its own values and types. A program may hold several copies of the package, and
// all must mean the same ones. So the values come from the registry, and the types from a global interface, which the
// compiler merges. A released mark keeps its name and its meaning for good.

declare global {
  interface TypefoldMarks {
    readonly access: unique symbol;
    readonly elements: unique symbol;
    readonly error: unique symbol;
    readonly failure: unique symbol;
    readonly inserter: unique symbol;
    readonly iterator: unique symbol;
    readonly lambda: unique symbol;
    readonly noValue: unique symbol;
    readonly protected: unique symbol;
    readonly reference: unique symbol;
    readonly shortcut: unique symbol;
    readonly stack: unique symbol;
    readonly steps: unique symbol;
  }

  /**
   * For types only, so that an emitted declaration can name a mark. It does not exist at run time. TypeScript 7 writes
   * the interface's name there, so the two names are the same.
   */
  var TypefoldMarks: TypefoldMarks;
}

/** Other files name the marks through this, so that the bundled declarations include the global one. */
export type Marks = TypefoldMarks;

export function mark<Name extends keyof TypefoldMarks>(name: Name): TypefoldMarks[Name] {
  return Symbol.for(`typefold.${name}`) as TypefoldMarks[Name];
}
