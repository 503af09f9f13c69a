import type { Draw } from '../draw.js';
import {
  _2,
  arithmetic,
  collector,
  equivalence,
  lazy,
  ordering,
  predicate,
  summary,
  unnamed,
} from '../lambdas.js';
import { constant, row, type Expression, type Library } from '../library.js';

const headers = `
  accumulate advance always and apply at back back_inserter begin_end bitwise clear comparison contains copy copy_if
  count count_if deref distance empty equal erase eval_if find find_if fold front front_inserter identity if insert
  insert_range inserter iter_fold iterator_category lower_bound max_element min_max multiplies arithmetic next_prior
  not or partition pop_back pop_front push_back push_front range_c remove remove_if replace replace_if reverse
  reverse_fold reverse_iter_fold size sort stable_partition transform unique unpack_args upper_bound vector`;

const prelude = `
${headers
  .trim()
  .split(/\s+/)
  .map((name) => `#include <boost/mpl/${name}.hpp>`)
  .join('\n')}

template <class T> struct vectors { using type = T; };
template <class L> using Vector = typename vectors<L>::type;
template <class V, class X> using Pushed = typename mpl::push_back<V, Vector<X>>::type;
template <class... X> struct vectors<mp_list<X...>> {
  using type = mp_fold<mp_list<X...>, mpl::vector0<>, Pushed>;
};

// The nested classes hide F's placeholders from an enclosing expression.
template <class F> struct closed {
  struct type { template <class... A> struct apply : mpl::apply<F, A...> {}; };
};
template <class F = mpl::less<>> struct flipped {
  struct type { template <class A, class B> struct apply : mpl::apply<F, B, A> {}; };
};`;

type Arguments = (draw: Draw) => Expression[];

const twoLarge: Arguments = (d) => [d.large(), d.large()];
const twoSmall: Arguments = (d) => [d.int(), d.int()];
const twoBools: Arguments = (d) => [d.bool(), d.bool()];
const division: Arguments = (d) => [d.large(), constant(d.between(1, 300) * d.pick([1, -1]))];
const shift: Arguments = (d) => [d.literal(-999, 999), d.literal(0, 8)];
const oneList: Arguments = (d) => [d.ints()];
const nonEmpty: Arguments = (d) => [d.nonEmpty()];
const withValue: Arguments = (d) => [d.ints(), d.int()];
const withPredicate: Arguments = (d) => [d.ints(), predicate(d)];
const withOrdering: Arguments = (d) => [d.ints(), ...d.optional(ordering(d))];
const sorting: Arguments = (d) => [d.ints(), ...d.optional(ordering(d), ...d.output())];
const mapping: Arguments = (d) => [d.ints(), arithmetic(d)];
const replacing: Arguments = (d) => [d.ints(), d.literal(), d.int()];
const replacingIf: Arguments = (d) => [d.ints(), predicate(d), d.int()];
const withEquivalence: Arguments = (d) => [d.ints(), equivalence(d)];
const choice: Arguments = (d) => [d.bool(), d.int(), d.int()];

function poured(args: Arguments): Arguments {
  return (d) => [...args(d), ...d.output()];
}

/** The branch that is not chosen would fail. */
const branches: Arguments = (d) => {
  const chosen = d.oneIn(2);
  const both = [lazy('Minus', d.int(), d.int()), lazy('Divides', d.literal(), constant(0))];
  return [constant(chosen), ...(chosen ? both : both.reverse())];
};

function iteratorAt(d: Draw, sequence: Expression, index: number) {
  return d.call('Advance', d.call('Begin', sequence), constant(index));
}

/** Arguments made from a list that is not empty, its length, and a way to point into it. */
function pointing(
  args: (d: Draw, at: (index: number) => Expression, length: number, sequence: Expression) => Expression[],
): Arguments {
  return (d) => {
    const length = d.between(1, 6);
    const sequence = d.sized(length);
    return args(d, (index) => iteratorAt(d, sequence, index), length, sequence);
  };
}

const atElement = pointing((d, at, length) => [at(d.between(0, length - 1))]);
const indexing = pointing((d, _, length, sequence) => [sequence, d.literal(0, length - 1)]);
const advancing = pointing((d, at, length) => {
  const from = d.between(0, length);
  return [at(from), d.literal(-from, length - from)];
});
const twoIterators = pointing((d, at, length) => [at(d.between(0, length)), at(d.between(0, length))]);

const searching: Arguments = (d) => {
  const order = d.optional(ordering(d));
  return [d.call('Sort', d.ints(), ...order), d.literal(), ...order];
};

const derefSecond = lazy('Deref', _2);

export const mpl: Library = {
  prelude,
  argument: ({ kind, cpp }) => (kind === 'ints' || kind === 'mapped' ? `Vector<${cpp}>` : cpp),
  result: (call) => `${call}::type`,
  operations: [
    row('If', 'int', 'mpl::if_<$*>', choice),
    row('boost.IfC', 'int', 'mpl::if_c<$1::value, $2, $3>', choice),
    row('ApplyIf boost.EvalIf', 'int', 'mpl::eval_if<$*>', branches),
    row('boost.EvalIfC', 'int', 'mpl::eval_if_c<$1::value, $2, $3>', branches),
    row('And', 'bool', 'mpl::and_<$*>', twoBools),
    row('Or', 'bool', 'mpl::or_<$*>', twoBools),
    row('Xor', 'bool', 'mpl::bitxor_<$*>', twoBools),
    row('Not', 'bool', 'mpl::not_<$*>', (d) => [d.bool()]),

    ...[1, 2, 3, 4, 5].map((arity) =>
      row(
        'Apply',
        'int',
        'mpl::apply<$*>',
        (d) => [arithmetic(d, arity), ...d.several(arity, () => d.int())],
        'Apply<$*>',
      ),
    ),
    row(
      'Invoke',
      'int',
      'mpl::apply<mpl::unpack_args<closed<$1>::type>, $2>',
      (d) => [arithmetic(d, 3), d.sized(3)],
      'Invoke<$*>',
    ),
    row('Apply', 'int', 'mpl::apply<$*>', (d) => [unnamed(d), d.literal(10, 99), d.int()], 'Apply<$*>'),
    row('Always', 'int', 'mpl::apply<mpl::always<$1>, $2>', twoSmall, 'Apply<Always<$1>, $2>'),
    row('Identity', 'int', 'mpl::identity<$1>', (d) => [d.int()]),

    row('Plus', 'int', 'mpl::plus<$*>', twoLarge),
    row('Minus', 'int', 'mpl::minus<$*>', twoLarge),
    row('Times', 'int', 'mpl::times<$*>', (d) => [d.large(), d.literal(-999, 999)]),
    row('boost.Multiplies', 'int', 'mpl::multiplies<$*>', twoSmall),
    row('Divides', 'int', 'mpl::divides<$*>', division),
    row('Modulus', 'int', 'mpl::modulus<$*>', division),
    row('Negate', 'int', 'mpl::negate<$*>', (d) => [d.int()]),
    row('Min', 'int', 'mpl::min<$*>', twoLarge),
    row('Max', 'int', 'mpl::max<$*>', twoLarge),
    row('Less', 'bool', 'mpl::less<$*>', twoSmall),
    row('LessEqual', 'bool', 'mpl::less_equal<$*>', twoSmall),
    row('Greater', 'bool', 'mpl::greater<$*>', twoSmall),
    row('GreaterEqual', 'bool', 'mpl::greater_equal<$*>', twoSmall),
    row('EqualTo', 'bool', 'mpl::equal_to<$*>', twoSmall),
    row('NotEqualTo', 'bool', 'mpl::not_equal_to<$*>', twoSmall),
    row('BitAnd', 'int', 'mpl::bitand_<$*>', twoLarge),
    row('BitOr', 'int', 'mpl::bitor_<$*>', twoLarge),
    row('BitXor', 'int', 'mpl::bitxor_<$*>', twoLarge),
    row('ShiftLeft', 'int', 'mpl::shift_left<$*>', shift),
    row('ShiftRight', 'int', 'mpl::shift_right<$*>', shift),

    row('Size', 'int', 'mpl::size<$*>', oneList),
    row('Empty', 'bool', 'mpl::empty<$*>', (d) => [d.sized(d.between(0, 1))]),
    row('Front', 'int', 'mpl::front<$*>', nonEmpty),
    row('Back', 'int', 'mpl::back<$*>', nonEmpty),
    row('At', 'int', 'mpl::at<$*>', indexing),
    row('boost.AtC', 'int', 'mpl::at_c<$1, $2::value>', indexing),
    row('PushFront', 'ints', 'mpl::push_front<$*>', withValue),
    row('PushBack', 'ints', 'mpl::push_back<$*>', withValue),
    row('PopFront', 'ints', 'mpl::pop_front<$*>', nonEmpty),
    row('PopBack', 'ints', 'mpl::pop_back<$*>', nonEmpty),
    row('Clear', 'ints', 'mpl::clear<$*>', oneList),
    row('IsSequence', 'bool', 'mpl::is_sequence<$*>', (d) => [d.oneIn(2) ? d.ints() : d.int()]),
    row('RangeC', 'ints', 'mpl::range_c<long, $1::value, $2::value>', (d) => [
      d.literal(-3, 1),
      d.literal(1, 5),
    ]),
    row(
      'Insert',
      'ints',
      'mpl::insert<$*>',
      pointing((d, at, length, sequence) => [sequence, at(d.between(0, length)), d.int()]),
    ),
    row(
      'InsertRange',
      'ints',
      'mpl::insert_range<$*>',
      pointing((d, at, length, sequence) => [sequence, at(d.between(0, length)), d.ints()]),
    ),
    row(
      'Erase',
      'ints',
      'mpl::erase<$*>',
      pointing((d, at, length, sequence) => {
        const from = d.between(0, length - 1);
        return [sequence, at(from), ...d.optional(at(d.between(from, length)))];
      }),
    ),

    row('Begin', 'iterator', 'mpl::begin<$*>', oneList),
    row('End', 'iterator', 'mpl::end<$*>', oneList),
    row('Next', 'iterator', 'mpl::next<$*>', atElement),
    row(
      'Prior',
      'iterator',
      'mpl::prior<$*>',
      pointing((d, at, length) => [at(d.between(1, length))]),
    ),
    row('Advance', 'iterator', 'mpl::advance<$*>', advancing),
    row('boost.AdvanceC', 'iterator', 'mpl::advance_c<$1, $2::value>', advancing),
    row('Distance', 'int', 'mpl::distance<$*>', twoIterators),
    row('EqualTo', 'bool', 'boost::is_same<$*>', twoIterators),
    row('Deref boost.ValueOf', 'int', 'mpl::deref<$*>', atElement),
    row('CategoryOf boost.IteratorCategory', 'other', 'mpl::iterator_category<$*>', atElement),

    row('BackInserter', 'inserter', 'mpl::identity<mpl::back_inserter<$*>>', (d) => [
      d.literals(d.between(0, 2)),
    ]),
    row('FrontInserter', 'inserter', 'mpl::identity<mpl::front_inserter<$*>>', (d) => [
      d.literals(d.between(0, 2)),
    ]),
    row('Inserter', 'inserter', 'mpl::identity<mpl::inserter<$*>>', (d) =>
      d.oneIn(2) ? [d.literal(), arithmetic(d, 2)] : [d.literals(1), collector(d)],
    ),

    row('Fold', 'int', 'mpl::fold<$*>', (d) => [d.ints(), d.literal(), arithmetic(d, 2)]),
    row('Fold', 'ints', 'mpl::fold<$*>', (d) => [d.ints(), d.literals(1), collector(d)]),
    row('boost.Accumulate', 'int', 'mpl::accumulate<$*>', (d) => [d.ints(), d.literal(), arithmetic(d, 2)]),
    row('ReverseFold', 'ints', 'mpl::reverse_fold<$*>', (d) => [
      d.ints(),
      d.literals(0),
      collector(d),
      ...d.optional(collector(d)),
    ]),
    row('IterFold', 'ints', 'mpl::iter_fold<$*>', (d) => [
      d.ints(),
      d.literals(1),
      collector(d, derefSecond),
    ]),
    row('ReverseIterFold', 'ints', 'mpl::reverse_iter_fold<$*>', (d) => [
      d.ints(),
      d.literals(0),
      collector(d, derefSecond),
      ...d.optional(collector(d, derefSecond)),
    ]),

    row('Find', 'iterator', 'mpl::find<$*>', withValue),
    row('FindIf', 'iterator', 'mpl::find_if<$*>', withPredicate),
    row('Contains', 'bool', 'mpl::contains<$*>', withValue),
    row('Count', 'int', 'mpl::count<$*>', withValue),
    row('CountIf', 'int', 'mpl::count_if<$*>', withPredicate),
    row('LowerBound', 'iterator', 'mpl::lower_bound<$*>', searching),
    row('UpperBound', 'iterator', 'mpl::upper_bound<$*>', searching),
    row('MaxElement', 'iterator', 'mpl::max_element<$*>', withOrdering),
    // min_element gives the last of a tie. The first is the maximum under the opposite order.
    row('MinElement', 'iterator', 'mpl::max_element<$1, flipped<$2>::type>', withOrdering),
    row('Equal', 'bool', 'mpl::equal<$*>', (d) => {
      const sequence = d.ints();
      return [sequence, d.oneIn(3) ? d.ints() : sequence, ...d.optional(predicate(d, 2))];
    }),

    row('Copy', 'mapped', 'mpl::copy<$*>', poured(oneList)),
    row('Reverse', 'mapped', 'mpl::reverse<$*>', poured(oneList)),
    row('Transform', 'mapped', 'mpl::transform<$*>', poured(mapping)),
    row(
      'Transform',
      'ints',
      'mpl::transform<$*>',
      poured((d) => [d.lists(3, 4), summary(d)]),
    ),
    row(
      'ZipWith',
      'ints',
      'mpl::transform<$*>',
      poured((d) => [d.sized(4), d.sized(4), arithmetic(d, 2)]),
    ),
    row('Filter boost.CopyIf', 'ints', 'mpl::copy_if<$*>', poured(withPredicate)),
    row('Remove', 'ints', 'mpl::remove<$*>', poured(withValue)),
    row('RemoveIf', 'ints', 'mpl::remove_if<$*>', poured(withPredicate)),
    row('Replace', 'mapped', 'mpl::replace<$*>', poured(replacing)),
    row('ReplaceIf', 'mapped', 'mpl::replace_if<$*>', poured(replacingIf)),
    row('Sort', 'mapped', 'mpl::sort<$*>', sorting),
    row('UniqueAdjacent', 'ints', 'mpl::unique<$*>', poured(withEquivalence)),
    row('UniqueAdjacent', 'ints', 'mpl::unique<$1, boost::is_same<mpl::_, mpl::_>>', oneList),
    row('Partition', 'other', 'mpl::partition<$*>', withPredicate),
    row('boost.StablePartition', 'other', 'mpl::stable_partition<$*>', withPredicate),

    row('boost.ReverseCopy', 'mapped', 'mpl::reverse_copy<$*>', poured(oneList)),
    row('boost.ReverseCopyIf', 'ints', 'mpl::reverse_copy_if<$*>', poured(withPredicate)),
    row('boost.ReverseTransform', 'mapped', 'mpl::reverse_transform<$*>', poured(mapping)),
    row('boost.ReverseReplace', 'mapped', 'mpl::reverse_replace<$*>', poured(replacing)),
    row('boost.ReverseReplaceIf', 'mapped', 'mpl::reverse_replace_if<$*>', poured(replacingIf)),
    row('boost.ReverseRemove', 'ints', 'mpl::reverse_remove<$*>', poured(withValue)),
    row('boost.ReverseRemoveIf', 'ints', 'mpl::reverse_remove_if<$*>', poured(withPredicate)),
    row('boost.ReverseUnique', 'ints', 'mpl::reverse_unique<$*>', poured(withEquivalence)),
    row('boost.ReversePartition', 'other', 'mpl::reverse_partition<$*>', withPredicate),
    row('boost.ReverseStablePartition', 'other', 'mpl::reverse_stable_partition<$*>', withPredicate),
  ].flat(),
};
