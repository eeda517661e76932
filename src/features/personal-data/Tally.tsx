import type { ReactNode } from 'react';
import type { RetentionTally } from '../../domain/personal-data/retention';
import { tallyLines } from '../../domain/personal-data/retention-words';
import { Points } from './Points';

export function Tally({ tally, nothing }: { tally: RetentionTally; nothing: string }): ReactNode {
  const lines = tallyLines(tally);
  return lines.length > 0 ? <Points lines={lines} /> : <p>{nothing}</p>;
}
