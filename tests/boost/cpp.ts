// Asks Boost. Between operations a result has one common form, so that equal results are the same type:
// N<1> for an integer, mpl::bool_ for a boolean, and mp_list for a sequence or a pair.
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Expression, Library } from './library.js';

const run = promisify(execFile);

const prelude = String.raw`
#include <iostream>
#include <string>
#include <boost/mp11.hpp>
#include <boost/mp11/mpl.hpp>
#include <boost/mpl/fold.hpp>
#include <boost/mpl/is_sequence.hpp>
#include <boost/mpl/iterator_tags.hpp>
#include <boost/mpl/long.hpp>
#include <boost/mpl/pair.hpp>

namespace mpl = boost::mpl;
using namespace boost::mp11;

template <long Value> using N = mpl::long_<Value>;

template <class T> struct common { using type = T; };
template <class T> using Common = typename common<T>::type;

struct collect {
  template <class L, class X> struct apply { using type = mp_push_back<L, Common<X>>; };
};
template <class T> requires (mpl::is_sequence<T>::value) struct common<T> : mpl::fold<T, mp_list<>, collect> {};
template <class T> requires requires { T::value; } struct common<T> {
  using type = mp_if<std::is_same<decltype(T::value), const bool>, mpl::bool_<bool(T::value)>, N<long(T::value)>>;
};
template <class A, class B> struct common<mpl::pair<A, B>> : common<mp_list<A, B>> {};
template <> struct common<mpl::random_access_iterator_tag> { using type = mpl::random_access_iterator_tag; };

template <long Value> std::string shown(N<Value>) { return std::to_string(Value); }
template <bool Value> std::string shown(mpl::bool_<Value>) { return Value ? "true" : "false"; }
std::string shown(mpl::random_access_iterator_tag) { return "\"random access\""; }
template <class... X> std::string shown(mp_list<X...>) {
  std::string text;
  ((text += (text.empty() ? "" : ", ") + shown(X{})), ...);
  return "[" + text + "]";
}`;

function source(libraries: Library[], programs: Expression[]) {
  const statements = programs.map(({ cpp }) => `std::cout << shown(${cpp}{}) << '\\n';`);
  return [prelude, ...libraries.map((library) => library.prelude), 'int main() {', ...statements, '}'].join(
    '\n',
  );
}

/** Boost's answer to each program, as JSON. */
export async function askBoost(libraries: Library[], programs: Expression[]) {
  const cwd = await mkdtemp(join(tmpdir(), 'typefold-boost-'));
  try {
    await writeFile(join(cwd, 'programs.cpp'), source(libraries, programs));
    await run('g++', ['-std=c++20', '-w', '-fmax-errors=1', '-o', 'programs', 'programs.cpp'], { cwd });
    const { stdout } = await run(join(cwd, 'programs'));
    return stdout.trimEnd().split(/\r?\n/);
  } finally {
    await rm(cwd, { recursive: true, force: true });
  }
}
