import { createOutline } from 'ionicons/icons';
import { Fragment, useState, type ReactNode } from 'react';
import { useDevice, useLive } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { isBegun, type Draft } from '../../../domain/reports/draft';
import { inGroups, type Category } from '../../../domain/town/category';
import { ButtonLink, ButtonRow } from '../../../ui/Button';
import { CategoryIcon } from '../../../ui/CategoryIcon';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { Screen } from '../../../ui/Screen';
import { LateOnlyIn } from '../../organisations/LateOnlyIn';
import { useCategories } from '../../town/use-town';
import styles from './CategoryStep.module.css';
import { DiscardDraft } from './DiscardDraft';

interface CategoryStepProps {
  draft: Draft | undefined;
  onChoose: (categoryId: string) => void;
  onDiscard: () => void;
}

export function CategoryStep({ draft, onChoose, onDiscard }: CategoryStepProps): ReactNode {
  const role = useLive(useDevice().accounts.session).profile?.role ?? 'citizen';
  const categories = useCategories().filter(
    ({ isRetired, isStaffOnly }) => !isRetired && !(isStaffOnly && role === 'citizen'),
  );
  const drafted = categories.find(({ id, message }) => id === draft?.categoryId && !message);

  return (
    <Screen title={t('Report a problem')}>
      {draft && isBegun(draft) && (
        <Note icon={createOutline}>
          <p>
            <strong>{t('You have an unfinished report.')}</strong>
            <br />
            {drafted
              ? [drafted.name, draft.place?.address].filter(Boolean).join(' · ')
              : t('Choose a category to carry on with it.')}
          </p>
          <ButtonRow>
            {drafted && <ButtonLink href={`/report/${draft.step}`}>{t('Continue')}</ButtonLink>}
            <DiscardDraft onDiscard={onDiscard} />
          </ButtonRow>
        </Note>
      )}
      <h2>{t('What is the problem?')}</h2>
      {inGroups(categories).map(([group, members]) => (
        <Fragment key={group}>
          {group && <h3>{group}</h3>}
          <ul className={styles.categories}>
            {members.map((category) => (
              <CategoryChoice key={category.id} {...{ category, onChoose }} />
            ))}
          </ul>
        </Fragment>
      ))}
    </Screen>
  );
}

/** A category with a message shows that, and opens no form. */
function CategoryChoice(props: { category: Category; onChoose: (id: string) => void }): ReactNode {
  const { id, name, hint, icon, message, allowsAnonymous } = props.category;
  const { profile } = useLive(useDevice().accounts.session);
  const [isOpen, setOpen] = useState(false);

  return (
    <li data-open={isOpen}>
      <button
        type="button"
        className={styles.category}
        aria-expanded={message ? isOpen : undefined}
        onClick={() => (message ? setOpen(!isOpen) : props.onChoose(id))}
      >
        <CategoryIcon icon={icon} />
        <span>
          <strong>{name}</strong>
          <span>{hint}</span>
          {allowsAnonymous && !profile && !message && <span>{t('No sign-in needed')}</span>}
          <LateOnlyIn categoryId={id} />
        </span>
      </button>
      {isOpen && <ErrorNote error={message} />}
    </li>
  );
}
