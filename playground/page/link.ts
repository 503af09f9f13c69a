// Keeps code in the fragment, which no server sees, as `#code=<compressed>.<checksum>`.
import lz from 'lz-string';
import { limits } from '../limits.js';

const longestCode = 200_000;

/** FNV-1a. A damaged link can decompress without complaint, to some other text. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(36);
}

/** Nothing if the code is too long for a link. */
export function fragmentFor(code: string): string | undefined {
  if (code.length > longestCode) return undefined;
  const fragment = `#code=${lz.compressToEncodedURIComponent(code)}.${checksum(code)}`;
  return fragment.length > limits.charactersInLink ? undefined : fragment;
}

/** Nothing if the fragment is damaged. */
export function codeIn(fragment: string): string | undefined {
  if (fragment.length > limits.charactersInLink) return undefined;
  try {
    const [, compressed = '', sum] = /^#code=(.+)\.(\w+)$/.exec(decodeURIComponent(fragment)) ?? [];
    const code: string | null = lz.decompressFromEncodedURIComponent(compressed);
    return code !== null && code.length <= longestCode && checksum(code) === sum ? code : undefined;
  } catch {
    return undefined;
  }
}
