import { useState, type ReactNode } from 'react';
import type { Case } from '../../../domain/cases/case';
import { correctCase, reroutesUnasked } from '../../../domain/cases/correction-actions';
import { t } from '../../../domain/language/translate';
import { Note } from '../../../ui/ErrorNote';
import { SelectField } from '../../../ui/Fields';
import { SwitchField } from '../../../ui/SwitchField';
import { PlacePicker } from '../../town/PlacePicker';
import { useSendChange } from '../workplace/use-send-change';
import { useWorkplace } from '../workplace/workplace';
import { ChangeSheet } from './ChangeSheet';

type Correction = Partial<Pick<Case, 'categoryId' | 'position' | 'address'>>;

export function CorrectSheet({ kase }: { kase: Case }): ReactNode {
  const { categories } = useWorkplace();
  const send = useSendChange(kase);
  const [correction, setCorrection] = useState<Correction>({});
  const [reroutes, setReroutes] = useState(reroutesUnasked(kase));
  const { categoryId, position, address } = { ...kase, ...correction };
  const offered = categories.filter(
    ({ id, isRetired, message }) => id === kase.categoryId || !(isRetired || message),
  );
  const visibility = offered.find(({ id }) => id === categoryId)?.visibility;
  const submit = (): Promise<void> =>
    send(correctCase, { caseId: kase.id, ...correction, reroutes });

  return (
    <ChangeSheet
      title={t('Change the category or place')}
      submitLabel={t('Save')}
      values={correction}
      onSubmit={Object.keys(correction).length > 0 ? submit : null}
    >
      <SelectField
        label={t('Category')}
        options={offered.map(({ id, name }) => ({ value: id, label: name }))}
        value={categoryId}
        onChange={(id) => setCorrection({ ...correction, categoryId: id })}
      />
      {correction.categoryId && visibility !== kase.visibility && (
        <Note>
          {visibility === 'private'
            ? t('The case becomes private, and leaves the public map for good.')
            : t('The case stays private, as its reporters were promised.')}
        </Note>
      )}
      <PlacePicker
        value={{ position, address }}
        onChange={(to) =>
          setCorrection({ ...correction, address: to.address, position: to.position ?? position })
        }
      />
      <SwitchField
        label={t('Route it anew')}
        hint={t('If another organisation answers for this kind of case there, it goes to them.')}
        value={reroutes}
        onChange={setReroutes}
      />
    </ChangeSheet>
  );
}
