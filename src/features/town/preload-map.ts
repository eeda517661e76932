/** Loads all the code and styles of a map, so that showing one later asks the server for neither. */
export async function preloadTownMap(): Promise<void> {
  await import('./LoadedTownMap');
}
