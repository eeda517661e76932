import { addOutline, bookmarkOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { useLive } from '../../../device/use-device';
import type { SavedPlace } from '../../../domain/alerts/warning';
import { t } from '../../../domain/language/translate';
import { Hint, RowList } from '../../../ui/Card';
import { MenuRow } from '../../../ui/MenuRow';
import { Section } from '../tab/Section';
import { useAlerts } from '../use-alerts';
import { PlaceSheet } from './PlaceSheet';

export function SavedPlaces(): ReactNode {
  const places = useLive(useAlerts().places);
  const [editing, setEditing] = useState<{ place?: SavedPlace }>();

  return (
    <Section title={t('Saved places')}>
      <Hint>
        {t('Hear of alerts at home or school when you are away. Places stay on this device.')}
      </Hint>
      <RowList>
        {places.map((place) => (
          <MenuRow
            key={place.id}
            icon={bookmarkOutline}
            title={place.name}
            to={() => setEditing({ place })}
          />
        ))}
        <MenuRow icon={addOutline} title={t('Add a place')} to={() => setEditing({})} />
      </RowList>
      {editing && <PlaceSheet place={editing.place} onClose={() => setEditing(undefined)} />}
    </Section>
  );
}
