import { useMemo, useState, type ReactNode } from 'react';
import { reportsOf, type Case } from '../../../domain/cases/case';
import { mergeCases } from '../../../domain/cases/office-actions';
import { createCaseSearch } from '../../../domain/cases/search';
import { standingName } from '../../../domain/cases/standing';
import { mergeCandidates } from '../../../domain/cases/triage';
import { distanceMeters } from '../../../domain/geo/position';
import { t } from '../../../domain/language/translate';
import { Hint } from '../../../ui/Card';
import { TextField } from '../../../ui/Fields';
import { formatDistance } from '../../../ui/wording';
import { caseName, reportCountText, categoryOf } from '../workplace/names';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import { ChangeSheet } from './ChangeSheet';
import { Choices } from '../../../ui/Choices';

const OFFERED_COUNT = 12;

export function MergeSheet({ kase, base }: { kase: Case; base: string }): ReactNode {
  const workplace = useWorkplace();
  const send = useSendChange(kase);
  const [text, setText] = useState('');
  const [chosenId, setChosenId] = useState<string | null>(null);

  const search = useMemo(
    () =>
      createCaseSearch(mergeCandidates(workplace.cases, kase), (other) => [
        caseName(workplace, other),
        ...other.evidence.map(({ description }) => description),
      ]),
    [workplace, kase],
  );
  const offered = search(text).slice(0, OFFERED_COUNT);
  const intoId = offered.find(({ id }) => id === chosenId)?.id;

  const options = offered.map((other) => ({
    value: other.id,
    label: caseName(workplace, other),
    detail: [
      t('{distance} away', {
        distance: formatDistance(distanceMeters(kase.position, other.position)),
      }),
      standingName(categoryOf(workplace, other)?.workflow, other.status, other.events),
      reportCountText(reportsOf(other).length),
    ].join(' · '),
  }));

  return (
    <ChangeSheet
      title={t('Merge into another case')}
      submitLabel={t('Merge')}
      nextPath={`${base}/${intoId}`}
      values={intoId}
      onSubmit={intoId ? () => send(mergeCases, { caseId: kase.id, intoId }) : null}
    >
      <Hint>
        {t(
          'This case’s reports move to the one that you choose, and follow its status. You can undo it.',
        )}
      </Hint>
      <TextField
        type="search"
        label={t('Search cases')}
        isLabelHidden
        placeholder={t('Search, or pick from the nearest')}
        value={text}
        onChange={setText}
      />
      {options.length > 0 ? (
        <Choices
          label={t('Nearest cases')}
          {...{ options }}
          value={chosenId}
          onChange={setChosenId}
        />
      ) : (
        <Hint>{t('There is no such case to merge into.')}</Hint>
      )}
    </ChangeSheet>
  );
}
