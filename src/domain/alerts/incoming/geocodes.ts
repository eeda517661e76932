/** How the codes by which authorities name places map to the town's zones. */
import * as z from 'zod';
import { idSchema } from '../../actions/schemas';
import type { Zone } from '../../zones/zone';

export const geocodeSchema = z.object({
  /** CAP's `valueName`, such as `SAME`. Empty for any. */
  scheme: z.string().trim().max(200),
  code: z.string().trim().min(1, 'it is empty').max(200),
  /** None stands for every zone. */
  zoneIds: z.array(idSchema).max(1_000),
});

export type Geocode = z.infer<typeof geocodeSchema>;

/** An area as a message names it. */
export interface CodedArea {
  geocodes: { name: string; value: string }[];
  description: string | null;
}

export function zonesNamedBy(
  { geocodes, description }: CodedArea,
  town: { zones: readonly Zone[]; geocodes: readonly Geocode[] },
): Zone[] {
  if (geocodes.length === 0) return [];

  // One value may list several codes.
  const codes = geocodes.flatMap(({ name, value }) =>
    [value, ...value.split(/[\s,;]+/)].map((code) => ({ name: plain(name), value: plain(code) })),
  );
  const rows = town.geocodes.filter((row) => {
    const [scheme, code] = [plain(row.scheme), plain(row.code)];
    return codes.some(({ name, value }) => value === code && (scheme === '' || name === scheme));
  });
  const names = new Set([...geocodes.map(({ value }) => value), description ?? ''].map(plain));

  return town.zones.filter(
    ({ id, name }) =>
      names.has(id) ||
      names.has(plain(name)) ||
      rows.some(({ zoneIds }) => zoneIds.length === 0 || zoneIds.includes(id)),
  );
}

function plain(text: string): string {
  return text.replace(/\s+/g, ' ').trim().normalize('NFC').toLowerCase();
}
