import type { ReactNode } from 'react';
import type { Position } from '../../../domain/geo/position';
import { t } from '../../../domain/language/translate';
import { isOutsideTown } from '../../../domain/reports/outside-town';
import { Button } from '../../../ui/Button';
import { Note } from '../../../ui/ErrorNote';
import { useTown, useTownBounds, useZones } from '../../town/use-town';

/** Warns and never blocks: the admin routes what lies in no zone. */
export function OutsideTown(props: { position: Position; onReturn?: () => void }): ReactNode {
  const town = useTown();
  const bounds = useTownBounds();
  // Without a map or zones, the bounds say only where earlier cases lay.
  const hasOutline = useZones().length > 0 || Boolean(town?.basemap);
  if (!town || !bounds || !hasOutline || !isOutsideTown(props.position, bounds)) return null;

  return (
    <Note>
      <p role="status">
        {t('This is outside {town}, so the town may not be able to help.', { town: town.name })}
      </p>
      {props.onReturn && (
        <Button variant="secondary" onClick={props.onReturn}>
          {t('Move the pin to {town}', { town: town.name })}
        </Button>
      )}
    </Note>
  );
}
