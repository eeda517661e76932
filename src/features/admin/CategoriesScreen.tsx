import { ellipsisHorizontalOutline } from 'ionicons/icons';
import { Fragment, useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { inGroups, type Category } from '../../domain/town/category';
import { saveCategory } from '../../domain/town/category-actions';
import { Button } from '../../ui/Button';
import { RowList } from '../../ui/Card';
import { CATEGORY_ICONS } from '../../ui/CategoryIcon';
import { MenuRow } from '../../ui/MenuRow';
import { CategorySheet } from '../categories/CategorySheet';
import type { CategoryPayload } from '../categories/editing';
import { OrderSheet } from '../categories/OrderSheet';
import { AdminScreen } from './AdminScreen';
import { RefusedChanges, WaitingBadge, type Editing } from './Changes';
import { useSetup } from './use-setup';

const NEW_CATEGORY: Omit<Category, 'order'> = {
  id: '',
  name: '',
  hint: '',
  icon: 'other',
  module: 'reports',
  evidence: 'standard',
  duplicateRadiusMeters: 5,
  visibility: 'public',
};

export function CategoriesScreen(): ReactNode {
  const setup = useSetup();
  const [editing, setEditing] = useState<Editing<CategoryPayload> | null>(null);
  const [isOrdering, setOrdering] = useState(false);
  const waiting = setup.waiting(saveCategory);
  const order = (setup.categories.at(-1)?.order ?? 0) + 1;

  return (
    <AdminScreen
      title={t('Categories')}
      purpose={t('What residents can report, and what each report must show.')}
      source={setup}
      add={{
        label: t('Add a category'),
        onPress: () => setEditing({ payload: { ...NEW_CATEGORY, order } }),
      }}
    >
      <RefusedChanges
        changes={setup.refused(saveCategory)}
        nameOf={({ name }) => name}
        onMend={(refused) => setEditing(refused as Editing<CategoryPayload>)}
      />
      {inGroups(setup.categories).map(([group, members]) => (
        <Fragment key={group}>
          {group && <h2>{group}</h2>}
          <RowList label={group || t('Categories')}>
            {members.map((category) => (
              <MenuRow
                key={category.id}
                icon={CATEGORY_ICONS.get(category.icon) ?? ellipsisHorizontalOutline}
                title={category.name}
                detail={summaryOf(category)}
                badge={waiting.some(({ id }) => id === category.id) && <WaitingBadge />}
                to={() => setEditing({ payload: category })}
              />
            ))}
          </RowList>
        </Fragment>
      ))}
      <Button variant="secondary" onClick={() => setOrdering(true)}>
        {t('Change the order')}
      </Button>
      {isOrdering && <OrderSheet setup={setup} onClose={() => setOrdering(false)} />}
      {editing && (
        <CategorySheet setup={setup} editing={editing} onClose={() => setEditing(null)} />
      )}
    </AdminScreen>
  );
}

function summaryOf(category: Category): string {
  const { evidence, visibility, duplicateRadiusMeters: meters, questions = [] } = category;
  if (category.isRetired) return t('No longer offered');
  if (category.message) return t('Shows a message in place of the form');

  const joining =
    category.duplicateRule === 'ask'
      ? t('Asks within {meters, number} m', { meters })
      : t('Joins within {meters, number} m', { meters });
  return [
    category.isUrgent && t('Urgent'),
    evidence === 'strict' ? t('Strict evidence') : t('Standard evidence'),
    visibility === 'public' ? t('Public') : category.isStaffOnly ? t('Staff only') : t('Private'),
    category.allowsAnonymous && t('Anonymous allowed'),
    meters > 0 ? joining : t('Never joins'),
    questions.length > 0 &&
      t('{count, plural, one {# question} other {# questions}}', { count: questions.length }),
  ]
    .filter(Boolean)
    .join(' · ');
}
