import { cloudUploadOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { useDevice } from '../../device/use-device';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import { Button, ButtonRow } from '../../ui/Button';
import { ErrorNote } from '../../ui/ErrorNote';
import { Badge } from '../../ui/StatusBadge';
import type { Change } from './use-changes';

/** What a form opens with. `mends` is the id of the refused action that it came from. */
export interface Editing<Payload> {
  payload: Payload;
  mends?: string;
}

export function WaitingBadge(): ReactNode {
  return <Badge icon={cloudUploadOutline}>{t('Waiting')}</Badge>;
}

interface RefusedChangesProps<Payload> {
  changes: Change<Payload>[];
  nameOf: (payload: Payload) => string;
  onMend: (editing: Editing<Payload>) => void;
}

/** Each stays, with its reason, until it is mended or discarded. */
export function RefusedChanges<Payload>(props: RefusedChangesProps<Payload>): ReactNode {
  const { changes, nameOf, onMend } = props;
  const { outbox } = useDevice();

  return changes.map(({ action, payload, refusal }) => (
    <ErrorNote key={action.id} error={t('“{name}” was not saved.', { name: nameOf(payload) })}>
      {refusal && <p>{describeRefusal(refusal)}</p>}
      <ButtonRow>
        <Button variant="secondary" onClick={() => onMend({ payload, mends: action.id })}>
          {t('Edit and resend')}
        </Button>
        <Button variant="secondary" onClick={() => void outbox.discard(action.id)}>
          {t('Discard')}
        </Button>
      </ButtonRow>
    </ErrorNote>
  ));
}
