export function timeZoneName(timeZone: string): string {
  return timeZone.replaceAll('_', ' ');
}

/** All that the browser knows. Its list lacks UTC, and may spell the given ones otherwise. */
export function timeZoneChoices(...needed: string[]): { value: string; label: string }[] {
  const zones = new Set([...needed, 'UTC', ...Intl.supportedValuesOf('timeZone')]);
  return [...zones].sort().map((value) => ({ value, label: timeZoneName(value) }));
}
