// Route parameters, with a grammar
//
// The route example again. Parsers are plain data, so parsing a pattern can give the parser of its paths.
import 'typefold/strict';
import { _1, _2, _3, always, apply, lazy } from 'typefold';
import * as p from 'typefold/parse';

const parameter = p.between(':', p.identifier, '');
const fixed = p.charsExcept(':');

// For '/users/:id' these give ['', 'id'], and ['/users/', charsExcept('/')].
const names = p.many(p.oneOf([parameter, p.convert(fixed, always(''))]));
const parts = p.many(p.oneOf([p.convert(parameter, always(p.charsExcept('/'))), fixed]));

// `_1` is the names, `_2` the parser of the paths, and `_3` a path.
const found = lazy.record.omit(lazy.record.fromEntries(lazy.zip([_1, lazy.apply(_2, _3)])), ['']);
const match = lazy.if_(lazy.valid(found), found, undefined);

export function route<Pattern extends string>(pattern: Pattern) {
  const keys = p.parse(names, pattern);
  const paths = p.parser(p.seq(p.parse(parts, pattern)));
  return <Path extends string>(path: Path) => apply(match, keys, paths, path);
}

const post = route('/users/:id/posts/:slug');

export const postParameters = post(new URL('https://example.com/users/7/posts/hello').pathname);

// On a literal path the compiler knows the values too, or that there are none.
export const known = post('/users/7/posts/hello');
export const elsewhere = post('/users/7/albums/hello');
