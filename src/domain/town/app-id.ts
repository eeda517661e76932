export const DEFAULT_APP_ID = 'org.hereabouts.app';

/** What is at once an Android package, an iOS bundle id and the scheme of a link. */
export const APP_ID_PATTERN = /^[a-z][a-z0-9]*(\.[a-z][a-z0-9]*)+$/;
export const APP_ID_HINT =
  'expected lower-case letters and digits with dots between, such as org.example.town';
