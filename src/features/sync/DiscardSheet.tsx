import type { ComponentProps, ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { ConfirmSheet } from '../../ui/ConfirmSheet';

/** Asks before the only copy of something in the outbox is deleted. */
export function DiscardSheet(
  props: Omit<ComponentProps<typeof ConfirmSheet>, 'children'>,
): ReactNode {
  return (
    <ConfirmSheet {...props}>
      <p>{t('The town does not have it. Its text and photos will be deleted from this device.')}</p>
    </ConfirmSheet>
  );
}
