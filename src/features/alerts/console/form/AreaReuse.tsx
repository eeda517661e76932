import { copyOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import type { DraftPart } from '../../../../domain/alerts/draft';
import { isEmptyArea } from '../../../../domain/geo/area';
import { t } from '../../../../domain/language/translate';
import { Button, ButtonRow } from '../../../../ui/Button';

interface AreaReuseProps {
  parts: readonly DraftPart[];
  part: DraftPart;
  onChoose: (other: DraftPart) => void;
}

/** Never replaces a drawing. Its buttons stay, so that the map below does not move under a finger. */
export function AreaReuse({ parts, part, onChoose }: AreaReuseProps): ReactNode {
  const others = parts.filter(({ id, area }) => id !== part.id && !isEmptyArea(area));
  const isDrawn = part.sketch.polygons.length + part.sketch.circles.length > 0;
  if (others.length === 0) return null;

  return (
    <ButtonRow>
      {others.map((other) => (
        <Button
          key={other.id}
          variant="secondary"
          icon={copyOutline}
          disabled={isDrawn}
          onClick={() => onChoose(other)}
        >
          {t('Use the area of instruction {number}', { number: parts.indexOf(other) + 1 })}
        </Button>
      ))}
    </ButtonRow>
  );
}
