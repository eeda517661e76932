export type Properties = Record<string, unknown>;

/** A row as its file has it. The geometry is shaped like GeoJSON, and not yet checked. */
export interface Row {
  id?: unknown;
  geometry: unknown;
  properties: Properties;
}

/** Rows that share their columns and their projection. */
export interface Layer {
  name: string;
  rows: Row[];
  /** A code, WKT or PROJ string, where the file declares one. */
  projection?: string;
  isShapefile?: boolean;
}

export function isObject(value: unknown): value is Properties {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
