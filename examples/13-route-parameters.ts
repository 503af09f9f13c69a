// Route parameters
//
// One expression reads a route pattern. Applied to types it gives the parameters' type, and called it extracts them.
import 'typefold/strict';
import { _1, _2, apply, lazy, outer } from 'typefold';
import type { Apply } from 'typefold';

const { at, equal, equalTo, or, rangeC, record, size, text, zip } = lazy;

// `_1` is the pattern and `_2` the path.
const wanted = text.split(_1, '/');
const given = text.split(_2, '/');

const fits = equal(wanted, given, or(text.startsWith(_1, ':'), equalTo));

// For '/users/:id' these are { '': 0, users: 1, ':id': 2 }, then { id: 2 }, and then { id: 'the third segment' }.
const places = record.fromEntries(zip([wanted, rangeC(0, size(wanted))]));
const named = record.mapKeys(record.pickBy(places, text.startsWith(_2, ':')), text.slice(_1, 1));
const parameters = record.mapValues(named, at(outer(given), _1));

export function route<Pattern extends string>(pattern: Pattern) {
  return <Path extends string>(path: Path) =>
    apply(fits, pattern, path) ? apply(parameters, pattern, path) : undefined;
}

const post = route('/users/:id/posts/:slug');

export type PostParameters = Apply<typeof parameters, '/users/:id/posts/:slug', string>;
export const postParameters = post(new URL('https://example.com/users/7/posts/hello').pathname);

// On a literal path the compiler knows the values too.
export const known = post('/users/7/posts/hello');
export const elsewhere = post('/users/7/albums/hello');
