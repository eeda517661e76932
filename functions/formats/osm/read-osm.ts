import { setImmediate as nextTurn } from 'node:timers/promises';
import { Refused } from '../../../src/domain/refusals/refusal';
import type { Basemap } from '../../../src/domain/streets/basemap';
import { checkFileLength } from '../input-file';
import { openExtract, unpack } from './blocks';
import { boundsOf, drawPoint, drawShape, type Drawing, type Shape } from './draw';
import { visitBlock, type ElementKind, type Visitor } from './elements';
import { fitForPhone, PHONE_LIMITS, type SizeLimits } from './fit';
import { createNodePositions, isOnEarth } from './node-positions';
import { meaningOf, type Meaning } from './tags';

export const MAX_OSM_BYTES = 250_000_000;

/** These two bound the memory: under 2 GB. */
const MAX_SHAPES = 1_500_000;
const MAX_NODE_REFERENCES = 15_000_000;

export interface OsmOptions {
  /** Called with the share of the work that is done, from 0 to 1. */
  onProgress?(share: number): void;
  /** Told what was left out to fit the limits. */
  onWarning?(message: string): void;
  limits?: SizeLimits;
}

type Pass = (kind: ElementKind, visitor: Visitor) => Promise<void>;

/**
 * Reads relations, then ways, then nodes, so that each pass keeps only what the one before asked
 * for, and the order of the file does not matter.
 */
export async function readOsm(bytes: Uint8Array, options: OsmOptions = {}): Promise<Basemap> {
  checkFileLength(bytes.length, MAX_OSM_BYTES);
  const { onProgress, onWarning = () => undefined, limits = PHONE_LIMITS } = options;

  const extract = refusingDamage(() => openExtract(bytes));
  const pass = createPass(extract.blobs, onProgress);
  const shapes = await readShapes(pass, await readMultipolygons(pass));
  const drawing = fitForPhone(await draw(pass, shapes), limits, onWarning);

  const bounds = boundsOf(drawing.streets, extract.bounds);
  onProgress?.(1);
  return { v: 1, bounds, attribution: '© OpenStreetMap contributors', ...drawing };
}

function createPass(blobs: Uint8Array[], onProgress: OsmOptions['onProgress']): Pass {
  const kindsIn = new Map<Uint8Array, Set<ElementKind>>();
  let blocksDone = 0;

  return async (kind, visitor) => {
    for (const blob of blobs) {
      if (kindsIn.get(blob)?.has(kind) === false) continue;
      kindsIn.set(
        blob,
        refusingDamage(() => visitBlock(unpack(blob), visitor)),
      );

      // The first pass opens every block, and the other two share them.
      onProgress?.(Math.min(0.99, ++blocksDone / (2 * blobs.length + 1)));
      await nextTurn();
    }
  };
}

interface Multipolygon {
  meaning: Meaning;
  wayIds: number[];
}

async function readMultipolygons(pass: Pass): Promise<Multipolygon[]> {
  const multipolygons: Multipolygon[] = [];
  await pass('relation', {
    relation({ tags, wayIds }) {
      const meaning = tags.type === 'multipolygon' && meaningOf(tags);
      if (meaning) multipolygons.push({ meaning, wayIds });
    },
  });
  return multipolygons;
}

async function readShapes(pass: Pass, multipolygons: Multipolygon[]): Promise<Shape[]> {
  const members = new Map<number, number[]>(
    multipolygons.flatMap(({ wayIds }) => wayIds.map((id) => [id, []])),
  );
  const shapes: Shape[] = [];
  let references = 0;

  await pass('way', {
    way({ id, tags, nodeIds }) {
      const meaning = meaningOf(tags);
      if (!meaning && !members.has(id)) return;

      references += nodeIds.length;
      if (references > MAX_NODE_REFERENCES || shapes.length > MAX_SHAPES)
        throw new Refused('osm_too_large');

      // A list that grew by pushing has spare room, which a copy does not.
      if (meaning) shapes.push({ meaning, ways: [nodeIds.slice()] });
      if (members.has(id)) members.set(id, nodeIds.slice());
    },
  });

  for (const { meaning, wayIds } of multipolygons) {
    shapes.push({ meaning, ways: wayIds.map((id) => members.get(id) ?? []) });
  }
  return shapes;
}

async function draw(pass: Pass, shapes: Shape[]): Promise<Drawing> {
  const drawing: Drawing = { streets: [], waterways: [], areas: [], addresses: [], places: [] };
  const nodes = createNodePositions(shapes.flatMap((shape) => shape.ways));

  await pass('node', {
    node(node) {
      nodes.remember(node.id, node);
      const meaning = (node.tags.name || node.tags['addr:housenumber']) && meaningOf(node.tags);
      if (meaning && isOnEarth(node)) drawPoint(drawing, meaning, node);
    },
  });

  for (const shape of shapes) drawShape(drawing, shape, nodes);
  return drawing;
}

function refusingDamage<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refused) throw error;
    throw new Refused('file_damaged', { format: '.osm.pbf', detail: (error as Error).message });
  }
}
