import { useMemo, type ReactNode } from 'react';
import type { PartContent } from '../../../../domain/alerts/alert';
import { overlappingParts } from '../../../../domain/alerts/draft-overlap';
import { t } from '../../../../domain/language/translate';
import { ErrorNote } from '../../../../ui/ErrorNote';

type Placed = Pick<PartContent, 'area' | 'audiences'>;

export function OverlapNote({ parts }: { parts: readonly Placed[] }): ReactNode {
  // By value, so that typing a text does not compare the areas again.
  const placed = JSON.stringify(parts.map(({ area, audiences }) => ({ area, audiences })));
  const pairs = useMemo(() => overlappingParts(JSON.parse(placed) as Placed[]), [placed]);
  if (pairs.length === 0) return null;

  const sentences = pairs.map(([first, second]) =>
    t('The areas of instructions {first} and {second} overlap.', {
      first: first + 1,
      second: second + 1,
    }),
  );
  const advice = t('The public there gets both. Make sure that they do not contradict each other.');
  return <ErrorNote error={[...sentences, advice].join(' ')} />;
}
