import { useState, type ReactNode } from 'react';
import type { Geocode } from '../../../domain/alerts/incoming/geocodes';
import { t } from '../../../domain/language/translate';
import { TextField } from '../../../ui/Fields';
import { SwitchField } from '../../../ui/SwitchField';
import { FormSheet } from '../../admin/FormSheet';
import { useZones } from '../../town/use-town';
import styles from './sources.module.css';

interface GeocodeSheetProps {
  /** None for a new one. */
  geocode: Geocode | undefined;
  onSave: (geocode: Geocode) => Promise<void>;
  onRemove: () => Promise<void>;
  onClose: () => void;
}

export function GeocodeSheet({ geocode, onSave, onRemove, onClose }: GeocodeSheetProps): ReactNode {
  const zones = useZones();
  const [draft, setDraft] = useState(geocode ?? { scheme: '', code: '', zoneIds: [] });
  const [isWholeTown, setIsWholeTown] = useState(geocode?.zoneIds.length === 0);

  function toggle(id: string, isOn: boolean): void {
    const others = draft.zoneIds.filter((each) => each !== id);
    setDraft({ ...draft, zoneIds: isOn ? [...others, id] : others });
  }

  return (
    <FormSheet
      title={geocode ? t('Edit the geocode') : t('Add a geocode')}
      values={[draft, isWholeTown]}
      problem={!isWholeTown && draft.zoneIds.length === 0 && t('Choose at least one zone.')}
      onSave={() => onSave(isWholeTown ? { ...draft, zoneIds: [] } : draft)}
      remove={geocode && { label: t('Remove'), onPress: onRemove }}
      onClose={onClose}
    >
      <TextField
        label={t('Code')}
        value={draft.code}
        onChange={(code) => setDraft({ ...draft, code })}
        required
        autoFocus
      />
      <TextField
        label={t('Kind of code')}
        hint={t('Such as SAME, NUTS3 or WARNCELLID. Leave it empty for any kind.')}
        value={draft.scheme}
        onChange={(scheme) => setDraft({ ...draft, scheme })}
      />
      <SwitchField
        label={t('It covers every zone')}
        value={isWholeTown}
        onChange={setIsWholeTown}
      />
      {!isWholeTown && (
        <fieldset className={styles.zones}>
          <legend>{t('Zones')}</legend>
          {zones.map(({ id, name }) => (
            <label key={id}>
              <input
                type="checkbox"
                checked={draft.zoneIds.includes(id)}
                onChange={(event) => toggle(id, event.target.checked)}
              />
              {name}
            </label>
          ))}
        </fieldset>
      )}
    </FormSheet>
  );
}
