import { METERS_PER_DEGREE, wrapLongitude, type Bounds, type Position } from './position';

/**
 * A grid of nearly square cells over the whole earth: rows of equal height, each cut into as many
 * columns as fit. A cell is named `row_column`. These names are stored, so the grid never changes.
 */
export interface Grid {
  cellAt(position: Position): string;
  /** Every cell that a circle may touch. */
  cellsAround(centre: Position, radiusMeters: number): string[];
  boundsOf(cell: string): Bounds;
}

export function grid(cellMeters: number): Grid {
  const rows = Math.round((180 * METERS_PER_DEGREE) / cellMeters);
  const rowDegrees = 180 / rows;

  const rowAt = (lat: number): number =>
    Math.min(rows - 1, Math.max(0, Math.floor((lat + 90) / rowDegrees)));
  const columnsIn = (row: number): number =>
    Math.max(1, Math.round(2 * rows * cosine((row + 0.5) * rowDegrees - 90)));
  const columnAt = (row: number, lon: number): number =>
    Math.floor(((lon + 180) / 360) * columnsIn(row));
  const nameOf = (row: number, column: number): string =>
    `${row}_${(column + columnsIn(row)) % columnsIn(row)}`;

  return {
    cellAt({ lat, lon }) {
      return nameOf(rowAt(lat), columnAt(rowAt(lat), wrapLongitude(lon)));
    },

    cellsAround({ lat, lon }, radiusMeters) {
      const latDegrees = (1.01 * radiusMeters) / METERS_PER_DEGREE;
      const narrowest = cosine(Math.min(90, Math.abs(lat) + latDegrees));
      const lonDegrees = Math.min(180, latDegrees / narrowest);

      const cells = new Set<string>();
      for (let row = rowAt(lat - latDegrees); row <= rowAt(lat + latDegrees); row += 1) {
        const last = columnAt(row, lon + lonDegrees);
        for (let column = columnAt(row, lon - lonDegrees); column <= last; column += 1) {
          cells.add(nameOf(row, column));
        }
      }
      return [...cells];
    },

    boundsOf(cell) {
      const [row = 0, column = 0] = cell.split('_').map(Number);
      const columnDegrees = 360 / columnsIn(row);
      const [west, south] = [column * columnDegrees - 180, row * rowDegrees - 90];
      return [west, south, west + columnDegrees, south + rowDegrees];
    },
  };
}

function cosine(degrees: number): number {
  return Math.cos((degrees * Math.PI) / 180);
}
