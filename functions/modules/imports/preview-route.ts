import * as z from 'zod';
import { parseOrRefuse } from '../../../src/domain/actions/schemas';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  FIELDS,
  MAX_UPLOAD_BYTES,
  type FileItem,
  type Preview,
  type ReadingOptions,
} from '../../../src/domain/imports/reading';
import { Refused } from '../../../src/domain/refusals/refusal';
import {
  createAddressLocator,
  type AddressLocator,
} from '../../../src/domain/streets/address-locator';
import { townOf } from '../../../src/domain/town/town';
import { SIGNED_IN, type Api } from '../api';
import { readPackedBasemap, unpackBasemap } from '../media/basemap-store';
import type { Services } from '../services';
import { adminsOnly, tags } from './batch-route';

const BYTES = 'application/octet-stream';
const FIRST_ROWS = 5;

const kindSchema = z.enum(['reports', 'places']);

const readingOptionsSchema = z.object({
  encoding: z.string().optional(),
  separator: z.string().min(1).optional(),
  sheet: z.string().optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  projection: z.string().optional(),
  divideBy: z.number().positive().optional(),
  columns: z.partialRecord(z.enum(FIELDS), z.string()).optional(),
});

export function addPreviewRoute(api: Api, services: Services): void {
  api.register(async (scope: Api) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser(
      BYTES,
      { parseAs: 'buffer' },
      async (_: unknown, body: Buffer) => body,
    );

    scope.post(
      '/api/imports/:kind/preview',
      {
        bodyLimit: MAX_UPLOAD_BYTES,
        preParsing: adminsOnly,
        schema: {
          ...SIGNED_IN,
          tags,
          summary: 'What an import reads from a file. Nothing is kept (admin)',
          consumes: [BYTES],
          params: z.object({ kind: kindSchema }),
          querystring: z.object({ options: z.string().default('{}').describe('As JSON') }),
        },
      },
      ({ params, query, body }) =>
        preview(
          services,
          params.kind,
          Buffer.isBuffer(body) ? body : Buffer.alloc(0),
          optionsIn(query.options),
        ),
    );
  });
}

function optionsIn(json: string): ReadingOptions {
  try {
    return parseOrRefuse(readingOptionsSchema, JSON.parse(json), 'options');
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new Refused('invalid', { field: 'options', reason: error.message });
  }
}

async function openStreets(services: Services): Promise<AddressLocator> {
  const { basemap } = await services.read(townOf);
  const packed = basemap && (await readPackedBasemap(services, basemap.hash));
  return createAddressLocator(packed ? await unpackBasemap(packed) : undefined);
}

/** The readers load only now, so that a server starts without them. */
async function preview(
  services: Services,
  kind: z.infer<typeof kindSchema>,
  bytes: Uint8Array,
  options: ReadingOptions,
): Promise<Preview<FileItem>> {
  const { readTable } = await import('../../formats/tables/read-table');
  const { readReportsInTown } = await import('../../formats/reports/place-by-address');
  const { readPlaces } = await import('../../formats/places/read-places');

  const table = await readTable(bytes, options);
  const { headings, sheets, rows, warnings } = table;
  const firstRows = rows.slice(0, FIRST_ROWS).map(({ row, cells }) => ({ row, cells }));
  const outline = { headings, sheets, firstRows, isTable: !rows[0]?.shape };
  try {
    const reading =
      kind === 'reports'
        ? await readReportsInTown(table, options, () => openStreets(services))
        : readPlaces(table, options);
    return { ...outline, ...reading };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    return { ...outline, items: [], columns: {}, skipped: [], warnings, problem: error.refusal };
  }
}
