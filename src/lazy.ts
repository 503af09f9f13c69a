export * from './lambda/lazy.js';
export * from './logic/lazy.js';
export * from './number/lazy.js';
export * from './sequence/lazy.js';
export * from './iterator/lazy.js';
export * from './algorithm/lazy.js';
