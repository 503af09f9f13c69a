// build.ts puts these into the bundles.

/** The compiler's lib files and typefold's declarations, by path. */
declare const DECLARATIONS: Record<string, string>;
declare const EXAMPLES: { id: string; title: string; code: string }[];
declare const EXERCISES: import('./practice/exercise.js').Exercise[];
/** The sandbox may load nothing, so the page hands it its two scripts as text. */
declare const FRAME_SCRIPT: string;
declare const RUNNER_SCRIPT: string;
