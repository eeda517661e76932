import { useState, type ReactNode } from 'react';
import { randomId } from '../../../device/storage/random-id';
import { useDevice } from '../../../device/use-device';
import { CASE_LIMITS } from '../../../domain/cases/case';
import { createReport } from '../../../domain/cases/report-actions';
import { t } from '../../../domain/language/translate';
import { CALLER_LENGTH, type Caller } from '../../../domain/office/caller';
import { describeRefusal } from '../../../domain/refusals/refusal';
import { firstReplyProblem } from '../../../domain/town/questions';
import { ErrorNote } from '../../../ui/ErrorNote';
import { SelectField, TextArea, TextField } from '../../../ui/Fields';
import { FormSheet } from '../../admin/FormSheet';
import { AssetChoice, useAssetsNear } from '../../reports/AssetChoice';
import { QuestionFields } from '../../reports/QuestionFields';
import { useKept } from '../../sync/use-kept';
import { PlacePicker, type Place } from '../../town/PlacePicker';
import { useWorkplace } from '../workplace/workplace';

interface Call extends Place {
  v: 1;
  categoryId: string;
  replies: Record<string, string[]>;
  description: string;
  assetId?: string | null;
}

const NEW_CALL: Call = {
  v: 1,
  categoryId: '',
  replies: {},
  description: '',
  address: '',
  position: null,
};

/** A report for someone on the phone or at the counter. All but who they are survives a reload. */
export function OnBehalfSheet({
  onSent,
  onClose,
}: {
  onSent: () => void;
  onClose: () => void;
}): ReactNode {
  const { api, outbox } = useDevice();
  const categories = useWorkplace().categories.filter(({ isRetired }) => !isRetired);
  const { value: call = NEW_CALL, isLoading, keep } = useKept<Call>('report-on-behalf');
  const [caller, setCaller] = useState<Caller>({ name: '', contact: '' });
  const [id] = useState(randomId);
  // Where it cannot be stored, it is still sent while this stays open.
  const change = (part: Partial<Call>): void => void keep({ ...call, ...part }).catch(() => {});
  const { v, position, assetId, ...report } = call;
  const category = categories.find((each) => each.id === call.categoryId);
  const assets = useAssetsNear(category, position);
  const unanswered = firstReplyProblem(category?.questions ?? [], call.replies);

  async function send(): Promise<void> {
    if (!category) throw t('Choose a category.');
    if (!position) throw t('Put a pin on the map.');
    const isCallerUnnamed = !caller.name.trim() && !caller.contact.trim();
    if (!isCallerUnnamed) await api.send('PUT', `/api/callers/${id}`, caller);

    const terms = { isOnBehalf: true, isPrivate: true, categoryVersion: category.version };
    await outbox.send(
      createReport,
      { ...report, position, assetId: assetId ?? undefined, isCallerUnnamed, ...terms },
      { id, isUrgent: category.isUrgent },
    );
    await keep(undefined);
    onSent();
  }

  if (isLoading) return null;
  return (
    <FormSheet
      title={t('Report for a caller')}
      submit={t('Send report')}
      values={[call, caller]}
      problem={category?.message || (unanswered !== null && describeRefusal(unanswered))}
      onSave={send}
      onClose={onClose}
    >
      <SelectField
        label={t('Category')}
        options={[
          { value: '', label: t('Choose…') },
          ...categories.map((each) => ({ value: each.id, label: each.name })),
        ]}
        value={category?.id ?? ''}
        onChange={(categoryId) => change({ categoryId, replies: {} })}
      />
      <ErrorNote error={category?.message} />
      <PlacePicker value={call} onChange={change} />
      {position && (
        <AssetChoice
          assets={assets}
          pin={position}
          value={assetId}
          onChange={(picked) => change({ assetId: picked })}
        />
      )}
      <QuestionFields
        questions={category?.questions}
        replies={call.replies}
        isChecked={false}
        onChange={(replies) => change({ replies })}
      />
      <TextArea
        label={t('What they said')}
        hint={t('The public does not see this.')}
        maxLength={CASE_LIMITS.textLength}
        value={call.description}
        onChange={(description) => change({ description })}
      />
      <TextField
        label={t('Their name (optional)')}
        autoComplete="off"
        maxLength={CALLER_LENGTH}
        value={caller.name}
        onChange={(name) => setCaller({ ...caller, name })}
      />
      <TextField
        label={t('Their phone or email (optional)')}
        hint={t('For the case’s staff to get back to them. Saving these two needs a connection.')}
        autoComplete="off"
        maxLength={CALLER_LENGTH}
        value={caller.contact}
        onChange={(contact) => setCaller({ ...caller, contact })}
      />
    </FormSheet>
  );
}
