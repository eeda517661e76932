import { trashOutline } from 'ionicons/icons';
import { useId, useState, type ReactNode } from 'react';
import { randomId } from '../../../device/storage/random-id';
import type { SavedPlace } from '../../../domain/alerts/warning';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { Form, TextField } from '../../../ui/Fields';
import { Sheet } from '../../../ui/Sheet';
import { useAttempt } from '../../../ui/use-attempt';
import { useAlerts } from '../use-alerts';
import { PlacePicker } from './PlacePicker';

const NAME_CHARACTERS = 40;

/** Adds a place, or renames, moves or removes the given one. */
export function PlaceSheet(props: { place?: SavedPlace; onClose: () => void }): ReactNode {
  const { place, onClose } = props;
  const { savePlace, removePlace } = useAlerts();
  const [id] = useState(() => place?.id ?? randomId());
  const [name, setName] = useState(place?.name ?? '');
  const [position, setPosition] = useState(place?.position);
  const [hasTried, setTried] = useState(false);
  const { run, isBusy, error } = useAttempt();
  const formId = useId();

  const lack =
    (!name.trim() && t('Give the place a name.')) ||
    (!position && t('Say where it is: by its address, a tap on the map, or where you are.'));

  function save(): void {
    setTried(true);
    if (lack || !position) return;
    void run(() => savePlace({ id, name: name.trim(), position }).then(onClose));
  }

  return (
    <Sheet
      title={place ? t('Edit place') : t('Add a place')}
      onClose={onClose}
      footer={
        <>
          <ErrorNote error={(hasTried && lack) || error} />
          <Button type="submit" form={formId} isBusy={isBusy}>
            {t('Save place')}
          </Button>
        </>
      }
    >
      <Form id={formId} onSubmit={save}>
        <TextField
          label={t('Name')}
          placeholder={t('Home, school, work')}
          autoComplete="off"
          maxLength={NAME_CHARACTERS}
          value={name}
          onChange={setName}
        />
      </Form>
      <PlacePicker position={position} onChange={setPosition} />
      {place && (
        <Button
          variant="quiet"
          icon={trashOutline}
          onClick={() => void run(() => removePlace(id).then(onClose))}
        >
          {t('Remove place')}
        </Button>
      )}
    </Sheet>
  );
}
