import { addOutline, pricetagOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { COMMUNITIES, municipalitiesOf } from '../../domain/organisations/community';
import { setCategoryOwner } from '../../domain/organisations/community-actions';
import { OWNERSHIPS, type Owner } from '../../domain/organisations/ownership';
import type { Records } from '../../domain/records/records';
import { CATEGORIES, inOrder } from '../../domain/town/category';
import { Button } from '../../ui/Button';
import { Hint, RowList } from '../../ui/Card';
import { SelectField } from '../../ui/Fields';
import { MenuRow } from '../../ui/MenuRow';
import { RefusedChanges, WaitingBadge, type Editing } from '../admin/Changes';
import { choicesOf } from '../admin/choices';
import { FormSheet } from '../admin/FormSheet';
import type { Changes } from '../admin/use-changes';
import type { CommunityEditing } from './CommunitySheet';

interface Handover {
  categoryId: string;
  owner: Owner | null;
}

const NEW_HANDOVER = { payload: { categoryId: '', owner: null } };

export function CategoryOwners(props: { records: Records; changes: Changes }): ReactNode {
  const { records, changes } = props;
  const [editing, setEditing] = useState<Editing<Handover> | null>(null);
  const waiting = changes.waiting(setCategoryOwner);
  const owners = possibleOwners(records);
  const owned = inOrder(records.list(CATEGORIES)).flatMap(({ id, name }) => {
    const { owner } = records.get(OWNERSHIPS, id) ?? {};
    return owner ? { categoryId: id, name, owner } : [];
  });
  if (owners.length < 2 && owned.length === 0) return null;

  return (
    <>
      <h2>{t('Categories with an owner')}</h2>
      <Hint>
        {t(
          'These can be reported only in the zones that are routed to their community or municipality. All others are everyone’s.',
        )}
      </Hint>
      <RefusedChanges
        changes={changes.refused(setCategoryOwner)}
        nameOf={({ categoryId }) => records.get(CATEGORIES, categoryId)?.name ?? t('A category')}
        onMend={setEditing}
      />
      {owned.length > 0 && (
        <RowList label={t('Categories with an owner')}>
          {owned.map(({ name, ...payload }) => (
            <MenuRow
              key={payload.categoryId}
              icon={pricetagOutline}
              title={name}
              detail={owners.find(({ id }) => id === keyOf(payload.owner))?.name}
              badge={waiting.some((w) => w.categoryId === payload.categoryId) && <WaitingBadge />}
              to={() => setEditing({ payload })}
            />
          ))}
        </RowList>
      )}
      <Button variant="secondary" icon={addOutline} onClick={() => setEditing(NEW_HANDOVER)}>
        {t('Give a category an owner')}
      </Button>
      {editing && <OwnerSheet {...props} editing={editing} onClose={() => setEditing(null)} />}
    </>
  );
}

function OwnerSheet({ records, changes, editing, onClose }: CommunityEditing<Handover>): ReactNode {
  const [categoryId, setCategoryId] = useState(editing.payload.categoryId);
  const [ownerKey, setOwnerKey] = useState(keyOf(editing.payload.owner));
  const owners = possibleOwners(records);
  const owner = owners.find(({ id }) => id === ownerKey)?.owner ?? null;

  return (
    <FormSheet
      title={t('A category’s owner')}
      values={[categoryId, ownerKey]}
      onSave={() => changes.send(setCategoryOwner, { categoryId, owner }, editing.mends)}
      onClose={onClose}
    >
      <SelectField
        label={t('Category')}
        options={choicesOf(t('Choose a category'), inOrder(records.list(CATEGORIES)))}
        value={categoryId}
        onChange={setCategoryId}
        disabled={editing.payload.categoryId !== ''}
        required
      />
      <SelectField
        label={t('Belongs to')}
        options={choicesOf(t('Everyone'), owners)}
        value={ownerKey}
        onChange={setOwnerKey}
      />
    </FormSheet>
  );
}

function possibleOwners(records: Records): { id: string; name: string; owner: Owner }[] {
  const choice = (owner: Owner, name: string) => ({ id: keyOf(owner), name, owner });
  return [
    ...records
      .list(COMMUNITIES)
      .map(({ id, name }) => choice({ kind: 'community', id }, t('{name} (community)', { name }))),
    ...municipalitiesOf(records).map(({ id, name }) => choice({ kind: 'municipality', id }, name)),
  ];
}

function keyOf(owner: Owner | null): string {
  return owner ? `${owner.kind}:${owner.id}` : '';
}
