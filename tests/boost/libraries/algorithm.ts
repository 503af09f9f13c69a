// Boost.Algorithm works on values, so each list becomes a constant array and each lambda a function object.
import type { Draw } from '../draw.js';
import { predicate } from '../lambdas.js';
import { list, row, type Library, type Operation } from '../library.js';

const prelude = `
#include <array>
#include <boost/algorithm/find_backward.hpp>

template <class L> struct Values;
template <class... X> struct Values<mp_list<X...>> {
  static constexpr std::array<long, sizeof...(X)> all{X::value...};
  template <class F> static constexpr bool holds(long x) {
    return ((x == X::value && mpl::apply<F, X>::type::value) || ...);
  }
};`;

function search(name: string, boostName: string, sought: string, draw: Operation['draw']) {
  const [first, last] = ['Values<$1>::all.begin()', 'Values<$1>::all.end()'];
  const index = `boost::algorithm::${boostName}(${first}, ${last}, ${sought}) - ${first}`;
  return row(name, 'iterator', `mpl::advance_c<mpl::begin<Vector<$1>>::type, ${index}>::type`, draw);
}

/** Only two values, so that the sought one often ends the list. */
const withValue = (d: Draw) => [list(d.several(d.between(0, 6), () => d.literal(0, 1))), d.literal(0, 1)];
const withPredicate = (d: Draw) => [d.ints(), predicate(d)];

export const algorithm: Library = {
  prelude,
  argument: ({ cpp }) => cpp,
  result: (call) => call,
  operations: [
    search('FindBackward', 'find_backward', '$2::value', withValue),
    search('FindNotBackward', 'find_not_backward', '$2::value', withValue),
    search('FindIfBackward', 'find_if_backward', 'Values<$1>::holds<$2>', withPredicate),
    search('FindIfNotBackward', 'find_if_not_backward', 'Values<$1>::holds<$2>', withPredicate),
  ].flat(),
};
