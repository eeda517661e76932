import type { Position } from '../../../src/domain/geo/position';
import { eachField } from './blocks';

export type Tags = Readonly<Partial<Record<string, string>>>;

export interface OsmNode extends Position {
  id: number;
  tags: Tags;
}

export interface OsmWay {
  id: number;
  tags: Tags;
  nodeIds: number[];
}

export interface OsmRelation {
  tags: Tags;
  wayIds: number[];
}

/** Kinds of element that have no callback are not decoded. */
export interface Visitor {
  node?(node: OsmNode): void;
  way?(way: OsmWay): void;
  relation?(relation: OsmRelation): void;
}

export type ElementKind = keyof Visitor;

interface Block {
  strings: string[];
  nanodegreesPerUnit: number;
  latOffset: number;
  lonOffset: number;
}

const KIND_OF_FIELD: Record<number, ElementKind> = {
  1: 'node',
  2: 'node',
  3: 'way',
  4: 'relation',
};
const NO_TAGS: Tags = Object.freeze({});
const WAY_MEMBER = 1;

/** Returns the kinds of element that the block holds, so that a later pass can leave it packed. */
export function visitBlock(bytes: Uint8Array, visitor: Visitor): Set<ElementKind> {
  const block: Block = { strings: [], nanodegreesPerUnit: 100, latOffset: 0, lonOffset: 0 };
  const groups: Uint8Array[] = [];
  eachField(bytes, (field, pbf) => {
    if (field === 1)
      eachField(pbf.readBytes(), (_, table) => block.strings.push(table.readString()));
    if (field === 2) groups.push(pbf.readBytes());
    if (field === 17) block.nanodegreesPerUnit = pbf.readVarint();
    if (field === 19) block.latOffset = pbf.readVarint(true);
    if (field === 20) block.lonOffset = pbf.readVarint(true);
  });

  const kinds = new Set<ElementKind>();
  for (const group of groups) {
    eachField(group, (field, pbf) => {
      const kind = KIND_OF_FIELD[field];
      if (kind) kinds.add(kind);
      if (field === 1) visitor.node?.(readNode(pbf.readBytes(), block));
      if (field === 2 && visitor.node) readDenseNodes(pbf.readBytes(), block, visitor.node);
      if (field === 3) visitor.way?.(readWay(pbf.readBytes(), block));
      if (field === 4) visitor.relation?.(readRelation(pbf.readBytes(), block));
    });
  }
  return kinds;
}

function readNode(bytes: Uint8Array, block: Block): OsmNode {
  let [id, lat, lon] = [0, 0, 0];
  eachField(bytes, (field, pbf) => {
    if (field === 1) id = pbf.readSVarint();
    if (field === 8) lat = pbf.readSVarint();
    if (field === 9) lon = pbf.readSVarint();
  });
  return nodeAt(id, lat, lon, readTags(bytes, block), block);
}

function readDenseNodes(bytes: Uint8Array, block: Block, visit: (node: OsmNode) => void): void {
  const [ids, lats, lons, tagList]: [number[], number[], number[], number[]] = [[], [], [], []];
  eachField(bytes, (field, pbf) => {
    if (field === 1) pbf.readPackedSVarint(ids);
    if (field === 8) pbf.readPackedSVarint(lats);
    if (field === 9) pbf.readPackedSVarint(lons);
    if (field === 10) pbf.readPackedVarint(tagList);
  });
  [ids, lats, lons].forEach(sumDeltas);

  // The tag list runs key, value, key, value, with a zero after each node's tags.
  let at = 0;
  ids.forEach((id, i) => {
    let tags: Record<string, string> | undefined;
    for (; tagList[at]; at += 2) {
      (tags ??= {})[stringAt(tagList[at], block)] = stringAt(tagList[at + 1], block);
    }
    at += 1;
    visit(nodeAt(id, lats[i] ?? NaN, lons[i] ?? NaN, tags ?? NO_TAGS, block));
  });
}

function readWay(bytes: Uint8Array, block: Block): OsmWay {
  const way: OsmWay = { id: 0, tags: readTags(bytes, block), nodeIds: [] };
  eachField(bytes, (field, pbf) => {
    if (field === 1) way.id = pbf.readVarint(true);
    if (field === 8) pbf.readPackedSVarint(way.nodeIds);
  });
  sumDeltas(way.nodeIds);
  return way;
}

function readRelation(bytes: Uint8Array, block: Block): OsmRelation {
  const [ids, types]: [number[], number[]] = [[], []];
  eachField(bytes, (field, pbf) => {
    if (field === 9) pbf.readPackedSVarint(ids);
    if (field === 10) pbf.readPackedVarint(types);
  });
  sumDeltas(ids);
  return { tags: readTags(bytes, block), wayIds: ids.filter((_, i) => types[i] === WAY_MEMBER) };
}

function readTags(element: Uint8Array, block: Block): Tags {
  const [keys, values]: [number[], number[]] = [[], []];
  eachField(element, (field, pbf) => {
    if (field === 2) pbf.readPackedVarint(keys);
    if (field === 3) pbf.readPackedVarint(values);
  });
  return Object.fromEntries(
    keys.map((key, i) => [stringAt(key, block), stringAt(values[i], block)]),
  );
}

function nodeAt(id: number, lat: number, lon: number, tags: Tags, block: Block): OsmNode {
  return {
    id,
    lat: (block.latOffset + block.nanodegreesPerUnit * lat) / 1e9,
    lon: (block.lonOffset + block.nanodegreesPerUnit * lon) / 1e9,
    tags,
  };
}

function stringAt(index: number | undefined, block: Block): string {
  return block.strings[index ?? 0] ?? '';
}

function sumDeltas(values: number[]): void {
  let sum = 0;
  values.forEach((delta, i) => (values[i] = sum += delta));
}
