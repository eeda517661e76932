import type { NativeBuild } from './native-build';

/** The screen that a link to the town's server or to `<app id>://app` names. `null` for any other. */
export function screenOf(link: string, { server, appId }: NativeBuild): string | null {
  // Older web views find no host in an address whose scheme they do not know.
  const base = [server, `${appId}://app`].find(
    (each) => link.slice(0, each.length + 1).toLowerCase() === `${each.toLowerCase()}/`,
  );
  return base ? ownPath(link.slice(base.length)) : null;
}

/** `null` for anything that a browser would take for another site. */
export function ownPath(path: unknown): string | null {
  return typeof path === 'string' && /^\/(?![/\\\s])/.test(path) ? path : null;
}
