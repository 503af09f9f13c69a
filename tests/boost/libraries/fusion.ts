// A view or a map stays Fusion's own type between operations, inside `Held`, so that views nest as they do in ours.
import type { Draw } from '../draw.js';
import { arithmetic, predicate } from '../lambdas.js';
import { constant, list, row, type Expression, type Library } from '../library.js';

const headers = `
  advance as_map as_vector at_key begin category_of deref_data distance end erase_key filter_view flatten_view has_key
  iterator_range joint_view key_of map nview push_back reverse_view single_view size transform_view vector zip_view`;

const prelude = `
${headers
  .trim()
  .split(/\s+/)
  .map((name) => `#include <boost/fusion/include/${name}.hpp>`)
  .join('\n')}

namespace fusion = boost::fusion;
namespace of = fusion::result_of;

template <class S> struct Held {};

template <class T> struct fused { using type = T; };
template <class T> using Fused = typename fused<T>::type;
template <class S> struct fused<Held<S>> { using type = S; };
template <class... X> struct fused<mp_list<X...>> { using type = fusion::vector<Fused<X>...>; };

template <class T> struct listed { using type = T; };
template <class T> using Listed = typename listed<std::remove_cvref_t<T>>::type;
template <class S, class I> using IteratorAt = typename of::advance<typename of::begin<S>::type, I>::type;
template <class S> using Iterators =
  mp_transform_q<mp_bind_front<IteratorAt, S>, mp_transform<Common, mp_iota_c<of::size<S>::value>>>;
template <class It> using Element = Listed<typename of::deref<It>::type>;
template <class It> using Key = typename of::key_of<It>::type;
template <class It> using Data = Listed<typename of::deref_data<It>::type>;
template <class S> requires (fusion::traits::is_sequence<S>::value) struct listed<S> {
  using type = mp_transform<Element, Iterators<S>>;
};
template <class S> struct listed<Held<S>> : listed<S> {};
template <class K, class V> struct listed<fusion::pair<K, V>> { using type = mp_list<K, Listed<V>>; };

template <class F> struct Calling {
  template <class... A> Common<typename mpl::apply<F, A...>::type> operator()(A...) const { return {}; }
};

template <class... S> using Zipped = fusion::zip_view<fusion::vector<S&...>>;
template <class Pair> using Entry = fusion::pair<mp_first<Pair>, mp_second<Pair>>;

// Each tag converts to the weaker ones.
std::string shown(fusion::forward_traversal_tag) { return "\\"forward\\""; }
std::string shown(fusion::bidirectional_traversal_tag) { return "\\"bidirectional\\""; }
std::string shown(fusion::random_access_traversal_tag) { return "\\"random access\\""; }`;

/** Fusion reverses and indexes only what is random access. */
function randomAccess(d: Draw, length: number) {
  const plain = d.sized(length);
  if (d.oneIn(2)) return plain;
  return d.oneIn(2) ? d.call('ReverseView', plain) : d.call('TransformView', plain, arithmetic(d));
}

function range(d: Draw, sequence: Expression, length: number) {
  const from = d.between(0, length);
  return [sequence, constant(from), d.literal(from, length)];
}

/** Pairs whose distinct keys are `first` and the integers after it, in any order. */
function pairs(d: Draw, length: number, first = 0) {
  const keys: number[] = [];
  for (let count = 0; count < length; count++) keys.splice(d.between(0, count), 0, first + count);
  return list(keys.map((key) => list([constant(key), d.literal(10, 99)])));
}

const map = (d: Draw, length: number, first = 0) => d.call('MakeMap', pairs(d, length, first));

/** A map with the keys 0 to 3, or a view that keeps them. */
function associative(d: Draw) {
  return d.pick([
    () => map(d, 4),
    () => d.call('ReverseView', map(d, 4)),
    () => d.call('JointView', map(d, 2, 2), map(d, 2)),
  ])();
}

const atEntry = (d: Draw) => [associative(d), d.literal(0, 3)];

export const fusion: Library = {
  prelude,
  argument: ({ kind, cpp }) => (kind === 'lambda' ? `closed<${cpp}>::type` : `Fused<${cpp}>`),
  result: (call) => call,
  operations: [
    row('SingleView', 'view', 'Held<fusion::single_view<$1>>', (d) => [d.int()]),
    row('FilterView', 'view', 'Held<fusion::filter_view<$*>>', (d) => [d.view(), predicate(d)]),
    row('TransformView', 'view', 'Held<fusion::transform_view<$1, Calling<$2>>>', (d) => [
      d.view(),
      arithmetic(d),
    ]),
    row('ReverseView', 'view', 'Held<fusion::reverse_view<$1>>', (d) => [randomAccess(d, d.between(0, 5))]),
    row('JointView', 'view', 'Held<fusion::joint_view<$*>>', (d) => [d.view(), d.view()]),
    row(
      'IteratorRange',
      'view',
      'Held<fusion::iterator_range<IteratorAt<$1, $2>, IteratorAt<$1, $3>>>',
      (d) => range(d, d.oneIn(2) ? randomAccess(d, 6) : d.call('JointView', d.sized(2), d.sized(4)), 6),
      'IteratorRange<Advance<Begin<$1>, $2>, Advance<Begin<$1>, $3>>',
    ),
    row('FlattenView', 'view', 'Held<fusion::flatten_view<$1>>', (d) => [
      list([d.int(), d.literals(2), list([d.literals(d.between(1, 3)), d.int()])]),
    ]),
    row('NView', 'view', 'Held<fusion::nview<$1, Vector<Listed<$2>>>>', (d) => [
      randomAccess(d, 4),
      list(d.several(d.between(1, 5), () => d.literal(0, 3))),
    ]),
    row('ZipView', 'held', 'Held<mp_apply<Zipped, $1>>', (d) => [
      list(d.several(d.between(2, 3), () => randomAccess(d, 3))),
    ]),
    row('CategoryOf', 'other', 'fusion::traits::category_of<$1>::type', (d) => [d.view()]),
    row('Size', 'other', 'of::size<$1>::type', (d) => [d.view()]),

    row('MakeMap', 'held', 'Held<mp_rename<mp_transform<Entry, $1>, fusion::map>>', (d) => [
      pairs(d, d.between(0, 4)),
    ]),
    row('AtKey', 'other', 'Listed<of::at_key<$*>::type>', atEntry),
    row('HasKey', 'other', 'of::has_key<$*>::type', (d) => [associative(d), d.literal(0, 7)]),
    row('EraseKey', 'held', 'Held<of::as_map<of::erase_key<$*>::type>::type>', (d) => [
      map(d, 4),
      d.literal(0, 5),
    ]),
    row('InsertKey', 'held', 'Held<of::as_map<of::push_back<$1, fusion::pair<$2, $3>>::type>::type>', (d) => [
      map(d, d.between(0, 3)),
      d.literal(3, 9),
      d.int(),
    ]),
    row('Keys', 'other', 'mp_transform<Key, Iterators<$1>>', (d) => [associative(d)]),
    row('Values', 'other', 'mp_transform<Data, Iterators<$1>>', (d) => [associative(d)]),
    row('KeyOf', 'other', 'Key<IteratorAt<$*>>', atEntry, 'KeyOf<Advance<Begin<$1>, $2>>'),
    row('DerefData', 'other', 'Data<IteratorAt<$*>>', atEntry, 'DerefData<Advance<Begin<$1>, $2>>'),
  ].flat(),
};
