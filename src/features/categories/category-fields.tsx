import { useId, type ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { STRICT } from '../../domain/cases/evidence-policy';
import { TOWN_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { PLACE_LAYERS } from '../../domain/places/place';
import { inGroups, MAX_DUPLICATE_RADIUS_METERS, type Category } from '../../domain/town/category';
import { CATEGORY_LIMITS } from '../../domain/town/category-actions';
import { SelectField, TextArea, TextField } from '../../ui/Fields';
import { SwitchField } from '../../ui/SwitchField';
import { IconChoice } from '../admin/IconChoice';
import { MAX_NAME_LENGTH } from '../admin/NameSheet';
import type { CategoryFieldsProps } from './editing';
import { NumberField } from './NumberField';

export function BasicFields({
  category,
  change,
  others,
}: CategoryFieldsProps & { others: Category[] }): ReactNode {
  const groupsId = useId();
  return (
    <>
      <TextField
        label={t('Name')}
        value={category.name}
        onChange={(name) => change({ name })}
        maxLength={MAX_NAME_LENGTH}
        required
      />
      <TextField
        label={t('Hint for residents')}
        value={category.hint}
        onChange={(hint) => change({ hint })}
        maxLength={MAX_NAME_LENGTH}
      />
      <TextField
        label={t('Group (optional)')}
        hint={t('Categories of one group stand under one heading, such as “Roads”.')}
        list={groupsId}
        value={category.group ?? ''}
        onChange={(group) => change({ group })}
        maxLength={MAX_NAME_LENGTH}
      />
      <datalist id={groupsId}>
        {inGroups(others).map(([group]) => group && <option key={group} value={group} />)}
      </datalist>
      <IconChoice value={category.icon} onChange={(icon) => change({ icon })} />
    </>
  );
}

export function ReportFields({ category, change }: CategoryFieldsProps): ReactNode {
  const { evidence, visibility, isStaffOnly, duplicateRule = 'silent' } = category;
  const layers = useFeed(TOWN_FEED, PLACE_LAYERS).items;

  function setAudience(audience: 'public' | 'private' | 'staff'): void {
    if (audience === 'public') change({ visibility: 'public', isStaffOnly: false });
    else
      change({ visibility: 'private', isStaffOnly: audience === 'staff', duplicateRule: 'silent' });
  }

  return (
    <>
      <SelectField
        label={t('Evidence')}
        value={evidence}
        onChange={(chosen) => change({ evidence: chosen })}
        options={[
          { value: 'standard', label: t('Standard') },
          { value: 'strict', label: t('Strict') },
        ]}
        hint={
          evidence === 'strict'
            ? t(
                'Needs a position within {meters} m, and a photo taken there within {days} days.',
                STRICT,
              )
            : t('The photo is optional, and the pin can be placed by hand.')
        }
      />
      <SelectField
        label={t('Who sees its cases')}
        hint={t('Cases that already exist stay as they are.')}
        value={isStaffOnly ? 'staff' : visibility}
        onChange={setAudience}
        options={[
          { value: 'public', label: t('Everyone') },
          { value: 'private', label: t('Only reporters and staff') },
          { value: 'staff', label: t('Only staff, who alone report it') },
        ]}
      />
      {!isStaffOnly && (
        <SwitchField
          label={t('Anonymous reports allowed')}
          hint={t('A guest can send one without signing in, and follow it on their device.')}
          value={category.allowsAnonymous ?? false}
          onChange={(allowsAnonymous) => change({ allowsAnonymous })}
        />
      )}
      <NumberField
        label={t('Join reports within (metres)')}
        hint={t('A report this close to an open case joins it. With 0, none does.')}
        max={MAX_DUPLICATE_RADIUS_METERS}
        required
        initial={category.duplicateRadiusMeters}
        onChange={(duplicateRadiusMeters) => change({ duplicateRadiusMeters })}
      />
      <SelectField
        label={t('Assets')}
        hint={
          layers.length > 0
            ? t('The reporter picks one near the pin, and reports about it join.')
            : t('To let reporters pick a street light or a bin, import them as places first.')
        }
        value={layers.find(({ id }) => id === category.assetLayerId)?.id ?? ''}
        onChange={(assetLayerId) => change({ assetLayerId })}
        options={[
          { value: '', label: t('None') },
          ...layers.map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
      {visibility === 'public' && (
        <SelectField
          label={t('Duplicates')}
          value={duplicateRule}
          onChange={(rule) => change({ duplicateRule: rule })}
          options={[
            { value: 'silent', label: t('Join without asking') },
            { value: 'ask', label: t('Ask “Is it this one?”') },
          ]}
        />
      )}
    </>
  );
}

export function OfferFields({ category, change }: CategoryFieldsProps): ReactNode {
  return (
    <>
      <TextArea
        label={t('Message in place of the form')}
        hint={t('Such as “If you smell gas, leave the building and phone the gas company.”')}
        maxLength={CATEGORY_LIMITS.message}
        value={category.message ?? ''}
        onChange={(message) => change({ message })}
      />
      <SwitchField
        label={t('No longer offered')}
        hint={t('Its cases stay, and reports that wait on phones still arrive.')}
        value={category.isRetired ?? false}
        onChange={(isRetired) => change({ isRetired })}
      />
    </>
  );
}
