import { Refused } from '../../../src/domain/refusals/refusal';

const ISO_TIME =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;

/** A time without an offset is taken as UTC, never as the server's local time. */
export function parseTime(text: string | null, element: string): number | null {
  if (text === null) return null;

  const [, date = '', time, hours = '+00', minutes = '00'] = ISO_TIME.exec(text) ?? [];
  const at = Date.parse(`${date}T${time}${hours}:${minutes}`);
  // `Date` takes the 30th of February for a day in March.
  if (Number.isNaN(at) || !new Date(date).toISOString().startsWith(date)) {
    throw new Refused('cap_value', { element, value: text.slice(0, 60) });
  }
  return at;
}

/** CAP allows no `Z` and no fraction, and writes UTC as `-00:00`. */
export function capTime(at: number): string {
  return `${new Date(at).toISOString().slice(0, 19)}-00:00`;
}
