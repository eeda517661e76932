import { basename } from 'node:path';
import { ACTION_LIMITS } from '../../src/domain/actions/action';
import { parseOrRefuse } from '../../src/domain/actions/schemas';
import { importZones, zonesFrom } from '../../src/domain/town/town-actions';
import { encodeShape, type Shape } from '../../src/domain/zones/zone';
import { readInputFile } from '../formats/input-file';
import {
  MAX_ZONES_BYTES,
  readZones,
  type ZoneFeature,
  type ZoneOptions,
} from '../formats/zones/read-zones';
import { asOperator } from './as-operator';
import { findOrganisation } from './organisation-flag';

export interface ImportZonesFlags extends Omit<ZoneOptions, 'fileName'> {
  dryRun?: boolean;
  organisation?: string;
}

/** Adds the file's zones to the town's. One of the same name is replaced. */
export async function importZonesFile(file: string, flags: ImportZonesFlags): Promise<void> {
  const bytes = await readInputFile(file, MAX_ZONES_BYTES);
  const { features, skipped, warnings } = await readZones(bytes, { ...flags, fileName: file });
  const zones = zonesOf(features);

  const count = zones.length === 1 ? '1 zone' : `${zones.length} zones`;
  const names = zones.slice(0, 3).map(({ name }) => JSON.stringify(name));
  console.log(`Read ${count} from ${basename(file)}: ${names.join(', ')}${zones[3] ? ', …' : ''}`);
  for (const { row, reason } of skipped) console.log(`  Skipped row ${row}: ${reason}`);
  for (const warning of warnings) console.log(`  ${warning}`);
  if (flags.dryRun && flags.organisation) console.log('Only a real import checks --organisation.');
  if (flags.dryRun) return console.log('Dry run: nothing was changed.');

  await asOperator(async (call) => {
    const organisationId = await findOrganisation(call, flags.organisation);
    await call('POST', '/api/actions', {
      kind: importZones.name,
      payload: { zones, organisationId },
    });
  });
  console.log(`Imported ${count}.`);
}

function namedShape({ properties, geometry }: ZoneFeature): { name: string; shape: Shape } {
  const coordinates = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return { name: properties.name, shape: encodeShape({ type: 'MultiPolygon', coordinates }) };
}

/** Makes the zones as the server will, so that a dry run refuses what it would. */
function zonesOf(features: ZoneFeature[]): { name: string; shape: Shape }[] {
  const zones = features.map(namedShape);
  if (Buffer.byteLength(JSON.stringify(zones)) > ACTION_LIMITS.adminBytes - 1_000) {
    throw new Error(
      'These zones have too many points for one import (about a million). Split the file.',
    );
  }
  const checked = zonesFrom(parseOrRefuse(importZones.schema, { zones }).zones);
  return checked.map(({ name, shape }) => ({ name, shape }));
}
