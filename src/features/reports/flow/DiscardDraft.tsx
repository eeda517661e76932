import { trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { Button, IconButton } from '../../../ui/Button';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';

export function DiscardDraft(props: { isIcon?: boolean; onDiscard: () => void }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      {props.isIcon ? (
        <IconButton
          icon={trashOutline}
          label={t('Discard draft')}
          onClick={() => setAsking(true)}
        />
      ) : (
        <Button variant="quiet" onClick={() => setAsking(true)}>
          {t('Discard draft')}
        </Button>
      )}
      {isAsking && (
        <ConfirmSheet
          title={t('Discard this draft?')}
          confirm={t('Discard')}
          onConfirm={async () => props.onDiscard()}
          onClose={() => setAsking(false)}
        >
          <p>{t('Its location, photos and text will be deleted from this device.')}</p>
        </ConfirmSheet>
      )}
    </>
  );
}
