const HOME = '/me';
const KEY = 'hereabouts.after-sign-in';

/** Where to go after signing in: only ever a screen of this app, and never the sign-in itself. */
export function returnPath(wanted: string | null): string {
  const isOwn = wanted !== null && /^\/(?![/\\]|sign-in)[^\s\\]*$/.test(wanted);
  return isOwn ? wanted : HOME;
}

/** For the trip to an OpenID provider, which comes back to one fixed address. */
export function rememberReturnPath(path: string): void {
  sessionStorage.setItem(KEY, path);
}

export function rememberedReturnPath(): string {
  return returnPath(sessionStorage.getItem(KEY));
}
