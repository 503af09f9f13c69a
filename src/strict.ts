// Importing this, once anywhere in a project, turns on the checks of every call. It does nothing at run time.
export {};

declare global {
  interface TypefoldSettings {
    strict: true;
  }
}
