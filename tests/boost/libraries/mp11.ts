import type { Draw } from '../draw.js';
import { arithmetic, predicate } from '../lambdas.js';
import { constant, list, row, type Expression, type Library } from '../library.js';

const prelude = `
template <class F> struct Quoted {
  template <class... A> using fn = Common<typename mpl::apply<F, A...>::type>;
};

// Mp11 gives the size where we give -1.
template <class L, class I> using OrMinusOne = mp_if<mp_less<I, mp_size<L>>, I, N<-1>>;

template <class Q> struct OnIndex {
  template <class I> constexpr long operator()(I) const { return mp_invoke_q<Q, Common<I>>::value; }
};`;

type Arguments = (draw: Draw) => Expression[];

const withPredicate: Arguments = (d) => [d.ints(), predicate(d)];
const rotation: Arguments = (d) => [d.ints(), d.literal(0, 9)];
const binding: Arguments = (d) => [arithmetic(d, 3), d.literals(2), d.int()];
const threeSteps: Arguments = (d) => [d.int(), ...d.several(3, () => arithmetic(d))];

/** A list, and then `count` positions in it in rising order. */
function positions(d: Draw, count: number) {
  const length = d.between(0, 7);
  return [
    d.sized(length),
    ...d
      .several(count, () => d.between(0, length))
      .sort((a, b) => a - b)
      .map(constant),
  ];
}

export const mp11: Library = {
  prelude,
  argument: ({ kind, cpp }) => (kind === 'lambda' ? `Quoted<closed<${cpp}>::type>` : cpp),
  result: (call) => call,
  operations: [
    row(
      'Cond',
      'int',
      'mp_cond<$1, $2, $3, $4, mp_true, $5>',
      (d) => [d.bool(), d.int(), d.bool(), d.int(), d.int()],
      'Cond<[[$1, $2], [$3, $4]], $5>',
    ),
    row(
      'Valid',
      'bool',
      'mp_valid<mp_front, $1>',
      (d) => [d.sized(d.between(0, 1))],
      'Valid<lazy.Front<$1>>',
    ),
    row(
      'BindFront',
      'int',
      'mp_invoke_q<mp_apply<mp_bind_front_q, mp_push_front<$2, $1>>, $3>',
      binding,
      'Apply<BindFront<$1, $2>, $3>',
    ),
    row(
      'BindBack',
      'int',
      'mp_invoke_q<mp_apply<mp_bind_back_q, mp_push_front<$2, $1>>, $3>',
      binding,
      'Apply<BindBack<$1, $2>, $3>',
    ),
    // mp_compose goes from left to right.
    row('Pipe', 'int', 'mp_invoke_q<mp_compose_q<$2, $3, $4>, $1>', threeSteps, 'Pipe<$1, [$2, $3, $4]>'),
    row(
      'Compose',
      'int',
      'mp_invoke_q<mp_compose_q<$4, $3, $2>, $1>',
      threeSteps,
      'Apply<Compose<[$2, $3, $4]>, $1>',
    ),
    row('WithIndex', 'int', 'N<boost::mp11::mp_with_index<$1::value>($2::value, OnIndex<$3>{})>', (d) => [
      d.literal(4, 6),
      d.literal(0, 3),
      arithmetic(d),
    ]),
    row('Sum', 'int', 'mp_apply<mp_plus, $1>', (d) => [d.ints()]),

    row('First', 'int', 'mp_first<$*>', (d) => [d.sized(2)]),
    row('Second', 'int', 'mp_second<$*>', (d) => [d.sized(2)]),
    row('ToTuple', 'mapped', 'mp_rename<$1, mp_list>', (d) => [d.ints()]),
    row('Repeat', 'ints', 'mp_repeat<mp_list<$1>, $2>', (d) => [d.int(), d.literal(0, 5)]),
    row('ReplaceAt', 'ints', 'mp_replace_at<$*>', (d) => [d.sized(5), d.literal(0, 4), d.int()]),
    row('Insert', 'ints', 'mp_insert<$*>', (d) => [...positions(d, 1), d.int()]),
    row('Erase', 'ints', 'mp_erase<$*>', (d) => positions(d, 2)),

    row('Scan', 'mapped', 'mp_partial_sum_q<$*>', (d) => [d.ints(), d.literal(), arithmetic(d, 2)]),
    row('IndexOf', 'int', 'OrMinusOne<$1, mp_find<$*>>', (d) => [d.ints(), d.literal()]),
    row('IndexIf', 'int', 'OrMinusOne<$1, mp_find_if_q<$*>>', withPredicate),
    row('AllOf', 'bool', 'mp_all_of_q<$*>', withPredicate),
    row('AnyOf', 'bool', 'mp_any_of_q<$*>', withPredicate),
    row('NoneOf', 'bool', 'mp_none_of_q<$*>', withPredicate),
    row('StartsWith', 'bool', 'mp_starts_with<$*>', (d) => {
      const start = d.literals(d.between(0, 3));
      return [d.oneIn(2) ? d.ints() : d.call('Concat', start, d.ints()), start];
    }),

    row('boost.FilterIf', 'ints', 'mp_filter_q<$2, $1>', withPredicate),
    row('Unique', 'ints', 'mp_unique<$*>', (d) => [d.ints()]),
    row('Concat', 'ints', 'mp_append<$*>', (d) => [d.ints(), d.ints()]),
    row('Flatten', 'ints', 'mp_flatten<$*>', (d) => [
      list(d.several(4, () => (d.oneIn(3) ? d.int() : d.literals(d.between(0, 3))))),
    ]),
    row('Zip', 'other', 'mp_apply_q<mp_bind_front<mp_transform_q, mp_quote<mp_list>>, $1>', (d) => [
      list(d.several(d.between(1, 3), () => d.sized(3))),
    ]),
    row('Take', 'ints', 'mp_take<$*>', (d) => positions(d, 1)),
    row('Drop', 'ints', 'mp_drop<$*>', (d) => positions(d, 1)),
    row('Slice', 'ints', 'mp_drop<mp_take<$1, $3>, $2>', (d) => positions(d, 2)),
    row('Sliding', 'other', 'mp_pairwise_fold<$1, mp_list>', (d) => [d.ints(), constant(2)]),
    row('RotateLeft', 'mapped', 'mp_rotate_left<$*>', rotation),
    row('RotateRight', 'mapped', 'mp_rotate_right<$*>', rotation),
    row('Intersperse', 'ints', 'mp_intersperse<$*>', (d) => [d.sized(d.between(0, 4)), d.int()]),
    row(
      'CartesianProduct',
      'other',
      'mp_apply_q<mp_bind_front<mp_product_q, mp_quote<mp_list>>, $1>',
      (d) => [list(d.several(d.between(1, 3), () => d.sized(d.between(1, 3))))],
    ),
    row('PowerSet', 'other', 'mp_power_set<$*>', (d) => [d.sized(d.between(0, 4))]),
  ].flat(),
};
