import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import {
  COMMUNITIES,
  communityOf,
  municipalitiesOf,
  type Community,
} from '../../domain/organisations/community';
import { dissolveCommunity, saveCommunity } from '../../domain/organisations/community-actions';
import type { Records } from '../../domain/records/records';
import { newIdFor } from '../../domain/town/new-id';
import { ChoiceChips } from '../../ui/ChoiceChips';
import { ConfirmSheet } from '../../ui/ConfirmSheet';
import { Button } from '../../ui/Button';
import type { Editing } from '../admin/Changes';
import { FormSheet } from '../admin/FormSheet';
import { NameField, nameProblem } from '../admin/NameSheet';
import type { Changes } from '../admin/use-changes';

export interface CommunityEditing<Payload> {
  records: Records;
  changes: Changes;
  editing: Editing<Payload>;
  onClose: () => void;
}

export function CommunitySheet(props: CommunityEditing<Community>): ReactNode {
  const { records, changes, editing, onClose } = props;
  const { id } = editing.payload;
  const [name, setName] = useState(editing.payload.name);
  const [chosenIds, setChosenIds] = useState(editing.payload.memberIds);
  const [isDissolving, setDissolving] = useState(false);

  const others = records.list(COMMUNITIES).filter((each) => each.id !== id);
  const free = municipalitiesOf(records).filter(
    (each) => (communityOf(records, each.id)?.id ?? id) === id,
  );
  const memberIds = chosenIds.filter((chosenId) => free.some((each) => each.id === chosenId));
  const isTooFew = memberIds.length < (id ? 1 : 2);

  function save(): Promise<void> {
    const community = { id: id || newIdFor(name.trim(), others), name: name.trim(), memberIds };
    return changes.send(saveCommunity, community, editing.mends);
  }

  if (isDissolving) {
    return (
      <ConfirmSheet
        title={t('Dissolve {name}?', { name: editing.payload.name })}
        confirm={t('Dissolve')}
        onConfirm={() => changes.send(dissolveCommunity, { id }, editing.mends)}
        onClose={onClose}
      >
        <p>{t('Its categories can then be reported everywhere. No case changes.')}</p>
      </ConfirmSheet>
    );
  }
  return (
    <FormSheet
      title={id ? t('Edit the community') : t('Form a community')}
      values={[name, memberIds]}
      problem={nameProblem(name, others) || (isTooFew && t('Choose two municipalities or more.'))}
      onSave={save}
      onClose={onClose}
    >
      <NameField value={name} onChange={setName} />
      <ChoiceChips
        label={t('Municipalities')}
        hint={t(
          'Each belongs to one community at most. One that leaves keeps its cases, and loses the community’s categories and totals.',
        )}
        options={free.map((each) => ({ value: each.id, label: each.name }))}
        values={memberIds}
        onChange={setChosenIds}
      />
      {id && (
        <Button variant="quiet" onClick={() => setDissolving(true)}>
          {t('Dissolve the community')}
        </Button>
      )}
    </FormSheet>
  );
}
