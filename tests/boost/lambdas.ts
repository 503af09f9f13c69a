// Random placeholder expressions. In C++ they are MPL's own, so MPL decides what each `_` stands for.
import type { Draw } from './draw.js';
import type { Expression } from './library.js';

const metafunctions = {
  And: 'and_',
  CountIf: 'count_if',
  Deref: 'deref',
  Divides: 'divides',
  EqualTo: 'equal_to',
  Fold: 'fold',
  Greater: 'greater',
  GreaterEqual: 'greater_equal',
  If: 'if_',
  Less: 'less',
  LessEqual: 'less_equal',
  Max: 'max',
  Min: 'min',
  Minus: 'minus',
  Modulus: 'modulus',
  Negate: 'negate',
  Not: 'not_',
  NotEqualTo: 'not_equal_to',
  Or: 'or_',
  Plus: 'plus',
  PushBack: 'push_back',
  PushFront: 'push_front',
  Size: 'size',
  Times: 'times',
};

const comparisons = ['Less', 'LessEqual', 'Greater', 'GreaterEqual', 'EqualTo', 'NotEqualTo'] as const;

function placeholder(name: string): Expression {
  return { kind: 'lambda', typefold: name, cpp: `mpl::${name}` };
}

export const [_, _1, _2, _3, _4, _5] = ['_', '_1', '_2', '_3', '_4', '_5'].map(placeholder);

export function lazy(name: keyof typeof metafunctions, ...operands: Expression[]): Expression {
  return {
    kind: 'lambda',
    typefold: `lazy.${name}<${operands.map(({ typefold }) => typefold).join(', ')}>`,
    cpp: `mpl::${metafunctions[name]}<${operands.map(({ cpp }) => cpp).join(', ')}>`,
  };
}

/** What a lambda may use: expressions that give integers, and how many `_` one argument list may hold. */
interface Scope {
  integers: Expression[];
  unnamed: number;
}

function taking(arity: number): Scope {
  return { integers: [_1, _2, _3, _4, _5].slice(0, arity), unnamed: arity };
}

function withUnnamed(draw: Draw, { integers, unnamed }: Scope, operands: Expression[]) {
  let left = unnamed;
  return operands.map((operand) => (integers.includes(operand) && draw.oneIn(3) && left-- > 0 ? _ : operand));
}

// Each form has a placeholder somewhere inside, as MPL takes one with none for data.
function operand(draw: Draw, scope: Scope, depth: number) {
  return depth > 0 && draw.oneIn(2) ? integer(draw, scope, depth - 1) : draw.pick(scope.integers);
}

function pair(draw: Draw, scope: Scope, depth: number) {
  const operands = [
    operand(draw, scope, depth),
    draw.oneIn(scope.integers.length) ? draw.literal() : operand(draw, scope, depth),
  ];
  return withUnnamed(draw, scope, draw.oneIn(2) ? operands : operands.reverse());
}

function integer(draw: Draw, scope: Scope, depth: number): Expression {
  const one = () => withUnnamed(draw, scope, [operand(draw, scope, depth)]);
  return draw.pick([
    () => lazy(draw.pick(['Plus', 'Minus']), ...pair(draw, scope, depth)),
    () => lazy(draw.pick(['Plus', 'Minus', 'Min', 'Max']), ...pair(draw, scope, depth)),
    // A small constant keeps a fold within the safe integers, and a divisor from being zero.
    () => lazy(draw.pick(['Times', 'Divides', 'Modulus']), ...one(), draw.divisor()),
    () => lazy('Negate', ...one()),
    () => lazy('If', truth(draw, scope, 0), ...pair(draw, scope, depth)),
  ])();
}

function truth(draw: Draw, scope: Scope, depth: number): Expression {
  if (depth === 0 || draw.oneIn(2)) return lazy(draw.pick(comparisons), ...pair(draw, scope, depth));
  const inner = () => truth(draw, scope, depth - 1);
  return draw.oneIn(3) ? lazy('Not', inner()) : lazy(draw.pick(['And', 'Or']), inner(), inner());
}

/** From integers to an integer. */
export function arithmetic(draw: Draw, arity = 1) {
  return integer(draw, taking(arity), draw.between(0, 2));
}

/** Of two integers, with `_` at every level: each argument list counts its own from 1. */
export function unnamed(draw: Draw, depth = 2): Expression {
  const other = depth > 0 ? unnamed(draw, depth - 1) : draw.pick([_, _1, _2]);
  return draw.oneIn(2) ? lazy('Minus', _, other) : lazy('Minus', other, _);
}

/** From integers to a boolean. */
export function predicate(draw: Draw, arity = 1) {
  return truth(draw, taking(arity), draw.between(0, 2));
}

/** Compares by a key that many integers share, so that the treatment of ties shows. */
function byKey(draw: Draw, comparison: (typeof comparisons)[number]) {
  if (draw.oneIn(4)) return lazy(comparison, _, _);
  const key = draw.pick(['Modulus', 'Divides'] as const);
  const divisor = draw.divisor();
  return lazy(comparison, lazy(key, draw.pick([_, _1]), divisor), lazy(key, _2, divisor));
}

export function ordering(draw: Draw) {
  return byKey(draw, draw.pick(['Less', 'Greater']));
}

export function equivalence(draw: Draw) {
  return byKey(draw, 'EqualTo');
}

/** A fold's operation on a list and an integer, which `element` reads from the second argument. */
export function collector(draw: Draw, element = _2) {
  const scope = { integers: [element], unnamed: 0 };
  const push = draw.pick(['PushBack', 'PushFront'] as const);
  if (element === _2 && draw.oneIn(4)) return lazy(push, _, _);
  const pushed = lazy(push, draw.pick([_, _1]), operand(draw, scope, 1));
  return draw.oneIn(2) ? pushed : lazy('If', truth(draw, scope, 1), pushed, draw.pick([_, _1]));
}

/** From a list to an integer, by an algorithm whose own lambda has its own placeholders. */
export function summary(draw: Draw) {
  const own = (inner: Expression) => ({ ...inner, cpp: `closed<${inner.cpp}>::type` });
  const inner =
    draw.oneIn(2) ?
      lazy('Fold', _, draw.literal(), own(arithmetic(draw, 2)))
    : lazy('CountIf', _1, own(predicate(draw)));
  return lazy('Minus', inner, lazy('Size', _));
}
