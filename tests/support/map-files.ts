import { deflateSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { PbfWriter } from 'pbf';

export function square(x: number, y: number, side: number): number[][] {
  return [
    [x, y],
    [x, y + side],
    [x + side, y + side],
    [x + side, y],
    [x, y],
  ];
}

/** A .shp file with one polygon record for each list of rings. */
export function shpFile(shapes: number[][][][]): Buffer {
  const records = shapes.map((rings, i) => {
    const points = rings.flat();
    const record = Buffer.alloc(52 + 4 * rings.length + 16 * points.length);
    record.writeInt32BE(i + 1, 0);
    record.writeInt32BE((record.length - 8) / 2, 4);
    record.writeInt32LE(5, 8);
    record.writeInt32LE(rings.length, 44);
    record.writeInt32LE(points.length, 48);
    rings.forEach((_, ring) =>
      record.writeInt32LE(rings.slice(0, ring).flat().length, 52 + 4 * ring),
    );
    points.flat().forEach((value, n) => record.writeDoubleLE(value, 52 + 4 * rings.length + 8 * n));
    return record;
  });
  const file = Buffer.concat([Buffer.alloc(100), ...records]);
  file.writeInt32BE(9994, 0);
  file.writeInt32BE(file.length / 2, 24);
  file.writeInt32LE(5, 32);
  return file;
}

/** A .dbf file with one text column, NAME. A null is a deleted row. */
export function dbfFile(names: (string | null)[], encoding = 'utf-8', languageDriver = 0): Buffer {
  const header = Buffer.alloc(65);
  header.writeUInt32LE(names.length, 4);
  header.writeUInt16LE(65, 8);
  header.writeUInt16LE(41, 10);
  header.writeUInt8(languageDriver, 29);
  header.write('NAME', 32);
  header.write('C', 43);
  header.writeUInt8(40, 48);
  header.writeUInt8(0x0d, 64);
  const rows = names.map((name) => {
    const row = Buffer.alloc(41, ' ');
    row.set(iconv.encode(name === null ? '*' : ` ${name}`, encoding));
    return row;
  });
  return Buffer.concat([header, ...rows]);
}

type Tags = Record<string, string>;

export interface OsmContent {
  nodes: [id: number, lat: number, lon: number, tags?: Tags][];
  ways?: [id: number, nodeIds: number[], tags?: Tags][];
  relations?: [wayIds: number[], tags: Tags][];
  features?: string[];
}

function encoded(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

function framed(type: string, block: Uint8Array): Buffer {
  const blob = encoded((pbf) => pbf.writeBytesField(3, deflateSync(block)));
  const header = encoded((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Buffer.from([0, 0, 0, header.length]), header, blob]);
}

/** An .osm.pbf file with each element in a block of its own: ways, then nodes, then relations. */
export function osmFile({ nodes, ways = [], relations = [], features = [] }: OsmContent): Buffer {
  const deltas = (ids: number[]) => ids.map((id, i) => id - (ids[i - 1] ?? 0));

  function block(field: number, tags: Tags, write: (pbf: PbfWriter) => void): Buffer {
    const strings = ['', ...Object.entries(tags).flat()];
    const element = encoded((pbf) => {
      write(pbf);
      pbf.writePackedVarint(
        2,
        Object.keys(tags).map((_, i) => 1 + 2 * i),
      );
      pbf.writePackedVarint(
        3,
        Object.keys(tags).map((_, i) => 2 + 2 * i),
      );
    });
    const table = encoded((pbf) => strings.forEach((text) => pbf.writeStringField(1, text)));
    const group = encoded((pbf) => pbf.writeBytesField(field, element));
    return framed(
      'OSMData',
      encoded((pbf) => {
        pbf.writeBytesField(1, table);
        pbf.writeBytesField(2, group);
      }),
    );
  }

  return Buffer.concat([
    framed(
      'OSMHeader',
      encoded((pbf) => features.forEach((name) => pbf.writeStringField(4, name))),
    ),
    ...ways.map(([id, nodeIds, tags = {}]) =>
      block(3, tags, (pbf) => {
        pbf.writeVarintField(1, id);
        pbf.writePackedSVarint(8, deltas(nodeIds));
      }),
    ),
    ...nodes.map(([id, lat, lon, tags = {}]) =>
      block(1, tags, (pbf) => {
        pbf.writeSVarintField(1, id);
        pbf.writeSVarintField(8, Math.round(lat * 1e7));
        pbf.writeSVarintField(9, Math.round(lon * 1e7));
      }),
    ),
    ...relations.map(([wayIds, tags]) =>
      block(4, tags, (pbf) => {
        pbf.writePackedSVarint(9, deltas(wayIds));
        pbf.writePackedVarint(
          10,
          wayIds.map(() => 1),
        );
      }),
    ),
  ]);
}
