import { createOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { isBegun, type Draft } from '../../../domain/reports/draft';
import { ButtonLink, ButtonRow } from '../../../ui/Button';
import { CategoryIcon } from '../../../ui/CategoryIcon';
import { Note } from '../../../ui/ErrorNote';
import { Screen } from '../../../ui/Screen';
import { useCategories } from '../../town/use-town';
import styles from './CategoryStep.module.css';
import { DiscardDraft } from './DiscardDraft';

interface CategoryStepProps {
  draft: Draft | undefined;
  onChoose: (categoryId: string) => void;
  onDiscard: () => void;
}

export function CategoryStep({ draft, onChoose, onDiscard }: CategoryStepProps): ReactNode {
  const categories = useCategories();
  const drafted = categories.find(({ id }) => id === draft?.categoryId);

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
      <ul className={styles.categories}>
        {categories.map(({ id, name, hint, icon }) => (
          <li key={id}>
            <button type="button" className={styles.category} onClick={() => onChoose(id)}>
              <CategoryIcon icon={icon} />
              <span>
                <strong>{name}</strong>
                <span>{hint}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Screen>
  );
}
