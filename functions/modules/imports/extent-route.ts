import * as z from 'zod';
import { extentOf } from '../../../src/domain/imports/outside-rows';
import { townOf } from '../../../src/domain/town/town';
import { ZONES } from '../../../src/domain/zones/zone';
import { SIGNED_IN, type Api } from '../api';
import type { Services } from '../services';
import { adminsOnly, tags } from './batch-route';

const extentSchema = z.array(z.number()).nullable().describe('West, south, east, north');
const mapHashSchema = z.string().optional().describe('Names the streets at /media/basemap/{hash}');

export function addExtentRoute(api: Api, { read }: Services): void {
  api.get(
    '/api/imports/extent',
    {
      preParsing: adminsOnly,
      schema: {
        ...SIGNED_IN,
        tags,
        summary: "The box around the town's zones and streets, to check a file against (admin)",
        response: { 200: z.object({ extent: extentSchema, mapHash: mapHashSchema }) },
      },
    },
    () =>
      read((records) => {
        const { basemap } = townOf(records);
        return { extent: extentOf(records.list(ZONES), basemap), mapHash: basemap?.hash };
      }),
  );
}
