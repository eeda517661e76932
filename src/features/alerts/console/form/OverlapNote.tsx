import { useMemo, type ReactNode } from 'react';
import type { PartContent } from '../../../../domain/alerts/alert';
import { overlappingParts } from '../../../../domain/alerts/draft-overlap';
import { t } from '../../../../domain/language/translate';
import { Button } from '../../../../ui/Button';
import { ErrorNote } from '../../../../ui/ErrorNote';

type Placed = Pick<PartContent, 'area' | 'audiences'>;

interface OverlapNoteProps {
  parts: readonly Placed[];
  /** The place of the instruction that is being edited, and how to cut another's area out of it. */
  editing?: { place: number; cutOut: (otherPlace: number) => void };
}

export function OverlapNote({ parts, editing }: OverlapNoteProps): ReactNode {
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
  const neighbours = pairs
    .filter((pair) => editing && pair.includes(editing.place))
    .map(([first, second]) => (first === editing?.place ? second : first));

  return (
    <ErrorNote error={[...sentences, advice].join(' ')}>
      {editing &&
        neighbours.map((other) => (
          <Button key={other} variant="secondary" onClick={() => editing.cutOut(other)}>
            {t('Cut area {other} out of area {edited}', {
              other: other + 1,
              edited: editing.place + 1,
            })}
          </Button>
        ))}
    </ErrorNote>
  );
}
