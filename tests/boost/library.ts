// What a file in libraries/ describes.
import type { Draw } from './draw.js';

/**
 * `mapped` is a list of integers as long as the operation's first argument; `ints` is one of any length. `view` is a
 * view of integers, and `held` any other sequence that is no tuple.
 */
export type Kind =
  'int' | 'bool' | 'ints' | 'mapped' | 'view' | 'held' | 'iterator' | 'inserter' | 'lambda' | 'other';

/** One expression, in both languages. */
export interface Expression {
  kind: Kind;
  typefold: string;
  cpp: string;
}

export interface Operation {
  /** Our name for it, with `boost.` in front if it comes from typefold/boost. */
  name: string;
  gives: Kind;
  /** Boost's spelling. `$1` to `$9` are the arguments, or nothing if left out; `$*` is all of them. */
  cpp: string;
  /** Random arguments that meet its preconditions. */
  draw: (draw: Draw) => Expression[];
  /** Our spelling, where it is more than `name<$*>`. Such an operation is not run as a lazy form. */
  typefold?: string;
}

export interface Library {
  /** Its headers, and the C++ that its operations need. */
  prelude: string;
  /** Turns an argument from the common form (see cpp.ts) into what the library takes. */
  argument: (argument: Expression) => string;
  /** The type that an operation's spelling computes. */
  result: (call: string) => string;
  operations: Operation[];
}

/** A row of a library's table. Several names, with spaces between, are synonyms. */
export function row(names: string, gives: Kind, cpp: string, draw: Operation['draw'], typefold?: string) {
  return names.split(' ').map((name): Operation => ({ name, gives, cpp, draw, typefold }));
}

export function fill(pattern: string, args: string[]) {
  return pattern.replace(/\$([1-9*])/g, (_, hole: string) =>
    hole === '*' ? args.join(', ') : (args[Number(hole) - 1] ?? ''),
  );
}

export function lazyName(name: string) {
  return name.replace(/\w+$/, 'lazy.$&');
}

export function constant(value: number | boolean): Expression {
  return typeof value === 'number' ?
      { kind: 'int', typefold: `${value}`, cpp: `N<${value}>` }
    : { kind: 'bool', typefold: `${value}`, cpp: `mpl::bool_<${value}>` };
}

export function list(elements: Expression[]): Expression {
  return {
    kind: 'ints',
    typefold: `[${elements.map(({ typefold }) => typefold).join(', ')}]`,
    cpp: `mp_list<${elements.map(({ cpp }) => cpp).join(', ')}>`,
  };
}

export function call(library: Library, operation: Operation, args: Expression[]): Expression {
  return {
    kind: operation.gives,
    typefold: fill(
      operation.typefold ?? `${operation.name}<$*>`,
      args.map(({ typefold }) => typefold),
    ),
    cpp: `Common<${library.result(fill(operation.cpp, args.map(library.argument)))}>`,
  };
}
