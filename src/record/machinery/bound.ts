// What generic callers see of a dictionary, such as a `Record<string, T>`. Of any other object they see less, as it may be
// an instance, whose methods are neither listed nor copied. `NoInfer` keeps a call's expected type from widening its
// arguments.

export type DictionaryValue<O> = NoInfer<
  O extends unknown ?
    string extends keyof O ?
      O[keyof O & string]
    : unknown
  : never
>;

type IfDictionary<Keys, X> = NoInfer<string extends Keys ? Record<string, X> : unknown>;

/** The bound of a copy of `O` that holds an `X` under each key. */
export type DictionaryBound<O, X> = object & IfDictionary<keyof O, X>;

/** The bound of an object that holds an `X` under some of `Keys`. */
export type KeyedBound<Keys, X> = object &
  IfDictionary<Keys, X> &
  NoInfer<Partial<Record<Keys & PropertyKey, X>>>;
