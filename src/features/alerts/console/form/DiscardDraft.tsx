import { trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../../../domain/language/translate';
import { IconButton } from '../../../../ui/Button';
import { ConfirmSheet } from '../../../../ui/ConfirmSheet';

export function DiscardDraft({ onDiscard }: { onDiscard: () => Promise<void> }): ReactNode {
  const [isAsking, setAsking] = useState(false);
  return (
    <>
      <IconButton
        icon={trashOutline}
        label={t('Discard the draft')}
        onClick={() => setAsking(true)}
      />
      {isAsking && (
        <ConfirmSheet
          title={t('Discard the draft?')}
          confirm={t('Discard')}
          onConfirm={onDiscard}
          onClose={() => setAsking(false)}
        >
          <p>{t('What you have written and drawn here will be deleted. Nothing is sent.')}</p>
        </ConfirmSheet>
      )}
    </>
  );
}
