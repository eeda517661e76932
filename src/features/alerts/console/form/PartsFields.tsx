import { addOutline, trashOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { randomId } from '../../../../device/storage/random-id';
import { ALERT_LIMITS } from '../../../../domain/alerts/alert';
import type { DraftPart } from '../../../../domain/alerts/draft';
import { withNewPart, withPart } from '../../../../domain/alerts/draft-edits';
import { t } from '../../../../domain/language/translate';
import { Button, ButtonRow } from '../../../../ui/Button';
import { Card } from '../../../../ui/Card';
import { ConfirmSheet } from '../../../../ui/ConfirmSheet';
import { AreaFields } from './AreaFields';
import { InstructionFields } from './InstructionFields';
import { PartChips } from './PartChips';
import { focusSlot } from './Slot';
import type { Editing } from './use-composing';

interface PartsFieldsProps extends Editing {
  part: DraftPart;
  showPart: (id: string) => void;
}

/** One instruction at a time, with its area. */
export function PartsFields({ draft, edit, part, showPart }: PartsFieldsProps): ReactNode {
  const [isRemoving, setRemoving] = useState(false);
  const { parts } = draft;
  const number = parts.indexOf(part) + 1;
  const hasMany = parts.length > 1;
  const key = `${draft.actionId}/${part.id}`;

  function editPart(change: (part: DraftPart) => DraftPart): void {
    edit((now) => withPart(now, change(now.parts.find(({ id }) => id === part.id) ?? part)));
  }

  function add(): void {
    const partId = randomId();
    flushSync(() => {
      edit((now) => withNewPart(now, partId));
      showPart(partId);
    });
    focusSlot({ field: 'area', partId });
  }

  async function remove(): Promise<void> {
    edit((now) => ({ ...now, parts: now.parts.filter(({ id }) => id !== part.id) }));
  }

  return (
    <>
      <Card title={hasMany ? t('Instruction {number}: where', { number }) : t('Where')}>
        <PartChips label={t('Instruction to edit')} {...{ parts, part, showPart }} />
        <AreaFields key={key} {...{ draft, part, editPart }} />
      </Card>
      <Card title={hasMany ? t('Instruction {number}: what to do', { number }) : t('What to do')}>
        <InstructionFields key={key} {...{ draft, part, editPart }} />
      </Card>
      <ButtonRow>
        {parts.length < ALERT_LIMITS.parts && (
          <Button variant="secondary" icon={addOutline} onClick={add}>
            {t('Add an instruction for another area or audience')}
          </Button>
        )}
        {hasMany && (
          <Button variant="quiet" icon={trashOutline} onClick={() => setRemoving(true)}>
            {t('Remove instruction {number}', { number })}
          </Button>
        )}
      </ButtonRow>
      {isRemoving && (
        <ConfirmSheet
          title={t('Remove instruction {number}?', { number })}
          confirm={t('Remove')}
          onConfirm={remove}
          onClose={() => setRemoving(false)}
        >
          <p>{t('Its area and its text will be deleted from the draft.')}</p>
        </ConfirmSheet>
      )}
    </>
  );
}
