import type { ReactNode } from 'react';
import { useFeed } from '../../device/use-device';
import { CASE_ROLES } from '../../domain/accounts/roles';
import { STAFF_FEED } from '../../domain/feeds/feed-names';
import { t } from '../../domain/language/translate';
import { CATEGORY_LIMITS, DUTIES } from '../../domain/town/category-actions';
import { ChoiceChips } from '../../ui/ChoiceChips';
import { SwitchField } from '../../ui/SwitchField';
import { organisationName, staffName } from '../staff/workplace/names';
import { useWorkplace } from '../staff/workplace/workplace';
import type { CategoryFieldsProps } from './editing';
import { NumberField } from './NumberField';

export function HandlingFields({ category, change }: CategoryFieldsProps): ReactNode {
  const workplace = useWorkplace();
  const duty = useFeed(STAFF_FEED, DUTIES).items.find(({ id }) => id === category.id);
  const staff = workplace.colleagues.filter(({ role }) => CASE_ROLES.includes(role));

  return (
    <>
      <NumberField
        label={t('Target time (hours)')}
        hint={t('A new case is due this long after it was reported. A week has 168 hours.')}
        max={CATEGORY_LIMITS.targetHours}
        initial={category.targetHours}
        onChange={(targetHours) => change({ targetHours })}
      />
      <SwitchField
        label={t('Urgent')}
        hint={t(
          'Each new case calls the duty staff at once, and again until someone acknowledges it.',
        )}
        value={category.isUrgent ?? false}
        onChange={(isUrgent) => change({ isUrgent })}
      />
      {category.isUrgent && (
        <ChoiceChips
          label={t('Duty staff')}
          hint={t(
            'Each is called for their own organisation’s cases. Where there is nobody, its office is.',
          )}
          options={staff.map(({ id, organisationId }) => ({
            value: id,
            label: [
              staffName(workplace, id),
              organisationId ? organisationName(workplace, organisationId) : t('Admin'),
            ].join(' · '),
          }))}
          values={category.dutyIds ?? duty?.accountIds ?? []}
          onChange={(dutyIds) => change({ dutyIds })}
        />
      )}
    </>
  );
}
