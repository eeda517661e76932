/** The address is in the fragment, which browsers send to no server, so that no log holds it. */
export function signInLink(email: string, next: string): string {
  return `/sign-in?${new URLSearchParams({ next })}#${new URLSearchParams({ email })}`;
}

export function emailInLink(fragment: string): string | undefined {
  return new URLSearchParams(fragment.slice(1)).get('email') ?? undefined;
}
