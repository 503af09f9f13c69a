import { compilers } from '../../scripts/compilers.js';

export const oldest = compilers[0];
export const newest = compilers[compilers.length - 1];
