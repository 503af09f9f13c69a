export * from './lambda/lazy.js';
export * from './number/lazy.js';
