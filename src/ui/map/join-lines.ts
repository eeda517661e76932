import type { Position } from '../../domain/geo/position';

/** Joins lines that meet end to end. A street comes in pieces, each too short to carry its name. */
export function joinLines(lines: readonly Position[][]): Position[][] {
  const left = new Set(lines);
  const byEnd = new Map<string, Position[][]>();
  for (const line of lines) {
    for (const end of [keyOf(line[0]), keyOf(line.at(-1))]) {
      byEnd.set(end, [...(byEnd.get(end) ?? []), line]);
    }
  }

  function extend(joined: Position[]): Position[] {
    const end = keyOf(joined.at(-1));
    const next = byEnd.get(end)?.find((line) => left.has(line));
    if (!next) return joined;

    left.delete(next);
    const onward = keyOf(next[0]) === end ? next : [...next].reverse();
    return extend(joined.concat(onward.slice(1)));
  }

  return lines.flatMap((line) =>
    left.delete(line) ? [extend(extend([...line]).reverse()).reverse()] : [],
  );
}

function keyOf(position: Position | undefined): string {
  return `${position?.lat} ${position?.lon}`;
}
