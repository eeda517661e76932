/** The address of a path on the town's server. A native app's own files come from the phone. */
export function serverUrl(path: string): string {
  return import.meta.env.MODE === 'native' ? import.meta.env.TOWN.server + path : path;
}
