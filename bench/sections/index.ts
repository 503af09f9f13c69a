import { counts } from './counts.js';

export const sections = Object.entries({ counts });
