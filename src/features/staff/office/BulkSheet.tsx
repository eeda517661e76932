import { useState, type ReactNode } from 'react';
import { CASE_LIMITS, type Case } from '../../../domain/cases/case';
import { message, t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { describeError, Note } from '../../../ui/ErrorNote';
import { SelectField, TextArea } from '../../../ui/Fields';
import { FormSheet } from '../../admin/FormSheet';
import { PlanFields } from '../changes/PlanFields';
import { useLimits } from '../workplace/use-limits';
import { useSendChangeTo } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import { isComplete, sendBulkChange, type BulkChange } from './bulk-change';
import { bulkChoices } from './bulk-choices';
import { ReplyTemplates } from './ReplyTemplates';

const TYPES: Record<BulkChange['type'], string> = {
  assign: message('Assign'),
  status: message('Change status'),
  plan: message('Priority and due date'),
  category: message('Change category'),
  transfer: message('Transfer'),
  update: message('Public update'),
  note: message('Private note'),
};

export interface BulkOutcome {
  changedCount: number;
  failures: { kase: Case; reason: string }[];
}

interface BulkSheetProps {
  cases: readonly Case[];
  onDone: (outcome: BulkOutcome) => void;
  onClose: () => void;
}

export function BulkSheet({ cases, onDone, onClose }: BulkSheetProps): ReactNode {
  const workplace = useWorkplace();
  const sendTo = useSendChangeTo();
  const [change, setChange] = useState<BulkChange>({
    type: 'assign',
    choice: '',
    plan: {},
    note: '',
  });
  const { type, choice, plan, note } = change;
  const { coverage } = useLimits();
  const choices = bulkChoices(workplace, cases, type, coverage);
  const category = workplace.categories.find(({ id }) => type === 'category' && id === choice);
  const setNote = (text: string): void => setChange({ ...change, note: text });

  async function apply(): Promise<void> {
    const failures: BulkOutcome['failures'] = [];
    for (const kase of cases) {
      await sendBulkChange(workplace, kase, sendTo(kase), change).catch((error: unknown) =>
        failures.push({ kase, reason: describeError(error) }),
      );
    }
    // With nothing changed, the form stays as it was typed.
    if (failures.length === cases.length) throw failures[0]?.reason;
    onDone({ changedCount: cases.length - failures.length, failures });
  }

  return (
    <FormSheet
      title={t('Change {count, plural, one {# case} other {# cases}}', { count: cases.length })}
      submit={t('Apply')}
      values={change}
      problem={!isComplete(change) && t('Say what to change.')}
      onSave={apply}
      onClose={onClose}
    >
      <SelectField
        label={t('What to do')}
        options={Object.entries(TYPES).map(([value, label]) => ({
          value: value as BulkChange['type'],
          label: t(label),
        }))}
        value={type}
        // The text goes too, so that a private note never turns up in a public update.
        onChange={(chosen) => setChange({ type: chosen, choice: '', plan: {}, note: '' })}
      />
      {choices && (
        <SelectField
          label={t('To')}
          options={[{ value: '', label: t('Choose…') }, ...choices]}
          value={choice}
          onChange={(chosen) => setChange({ ...change, choice: chosen })}
        />
      )}
      {type === 'category' && (
        <Hint>{t('Each case is routed anew, unless it is assigned or was transferred.')}</Hint>
      )}
      {category?.visibility === 'private' && (
        <Note>{t('These cases become private, and leave the public map for good.')}</Note>
      )}
      {type === 'plan' && (
        <PlanFields
          plan={plan}
          onChange={(part) => setChange({ ...change, plan: { ...plan, ...part } })}
        />
      )}
      {(type === 'status' || type === 'update' || type === 'note') && (
        <>
          <TextArea
            label={type === 'note' ? t('Note for colleagues') : t('Text for residents')}
            maxLength={CASE_LIMITS.textLength}
            value={note}
            onChange={setNote}
          />
          <ReplyTemplates text={note} onChange={setNote} />
        </>
      )}
    </FormSheet>
  );
}
