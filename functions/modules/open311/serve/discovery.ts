import { derivedId } from '../../../../src/domain/actions/derived-id';
import { t } from '../../../../src/domain/language/translate';
import { w3Time } from '../../../../src/domain/open311/services';
import { townOf } from '../../../../src/domain/town/town';
import type { Value } from '../../../formats/open311/write-reply';
import type { Services } from '../../services';
import { endpointOf, open311Database } from '../open311-database';
import { asDefinition, asService, offeredCategories } from './service-views';

export async function discovery(services: Services): Promise<Value> {
  const { name: town } = await services.read(townOf);
  const { publicUrl: url, isDemo } = services.settings;
  const changeset = w3Time(await servicesChangedAt(services));
  return {
    changeset,
    contact: t('{town}, at {url}', { town, url }),
    key_service: t('Ask an admin of {town} for a key.', { town }),
    endpoints: [
      {
        specification: 'http://wiki.open311.org/GeoReport_v2',
        url: endpointOf(services),
        changeset,
        type: isDemo ? 'test' : 'production',
        formats: ['text/xml', 'application/json'],
      },
    ],
  };
}

/** For a person who opens the endpoint itself, where the specification has nothing. */
export async function signpost(services: Services): Promise<string> {
  const { name: town } = await services.read(townOf);
  return [
    t('This is the Open311 GeoReport v2 address of {town}, and it works.', { town }),
    t('Enter it in the other app or system. Sending reports needs a key from an admin.'),
    '',
    ...['discovery', 'services', 'requests'].map((name) => `${endpointOf(services)}/${name}.json`),
    '',
  ].join('\n');
}

/** Categories carry no time, so this is when their present form was first served. */
async function servicesChangedAt(services: Services): Promise<number> {
  const offered = await services.read(offeredCategories);
  const hash = derivedId(JSON.stringify([offered.map(asService), offered.map(asDefinition)]));

  const database = await open311Database(services);
  const known = await database.readState<{ hash: string; at: number }>('changeset');
  if (known?.hash === hash) return known.at;

  const at = Math.max(services.now(), (known?.at ?? 0) + 1_000);
  await database.writeState('changeset', { v: 1, hash, at });
  return at;
}
