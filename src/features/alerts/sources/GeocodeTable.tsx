import { addOutline, mapOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import type { Geocode } from '../../../domain/alerts/incoming/geocodes';
import { saveGeocodes } from '../../../domain/alerts/incoming/sources';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { Card, Hint, RowList } from '../../../ui/Card';
import { MenuRow } from '../../../ui/MenuRow';
import { useZones } from '../../town/use-town';
import { GeocodeSheet } from './GeocodeSheet';
import { sendAction } from './send-action';

interface GeocodeTableProps {
  geocodes: readonly Geocode[];
  onSaved: () => void;
}

export function GeocodeTable({ geocodes, onSaved }: GeocodeTableProps): ReactNode {
  const { api } = useDevice();
  const zones = useZones();
  /** The row that is being edited. One past the last is a new row. */
  const [editing, setEditing] = useState<number | null>(null);

  function replace(row: number, ...by: Geocode[]): Promise<void> {
    const changed = [...geocodes.slice(0, row), ...by, ...geocodes.slice(row + 1)];
    return sendAction(api, saveGeocodes, { geocodes: changed }).then(onSaved);
  }

  function zonesOf({ zoneIds }: Geocode): string {
    if (zoneIds.length === 0) return t('Every zone');
    const names = zones.filter(({ id }) => zoneIds.includes(id)).map(({ name }) => name);
    return names.join(', ') || t('Its zones have been removed');
  }

  return (
    <Card title={t('Geocodes')}>
      <Hint>
        {t(
          'Some alerts give a code in place of an outline. Say here which zones a code stands for. A code or an area with the same name as a zone needs no entry.',
        )}
      </Hint>
      {geocodes.length > 0 && (
        <RowList label={t('Geocodes')}>
          {geocodes.map((geocode, row) => (
            <MenuRow
              key={row}
              icon={mapOutline}
              title={`${geocode.scheme} ${geocode.code}`.trim()}
              detail={zonesOf(geocode)}
              to={() => setEditing(row)}
            />
          ))}
        </RowList>
      )}
      {zones.length === 0 ? (
        <Hint>{t('This town has no zones yet, so no code can stand for one.')}</Hint>
      ) : (
        <div>
          <Button variant="secondary" icon={addOutline} onClick={() => setEditing(geocodes.length)}>
            {t('Add a geocode')}
          </Button>
        </div>
      )}
      {editing !== null && (
        <GeocodeSheet
          geocode={geocodes[editing]}
          onSave={(geocode) => replace(editing, geocode)}
          onRemove={() => replace(editing)}
          onClose={() => setEditing(null)}
        />
      )}
    </Card>
  );
}
