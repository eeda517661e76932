import { megaphoneOutline, phonePortraitOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import { Button, ButtonRow } from '../../../ui/Button';
import { ErrorNote } from '../../../ui/ErrorNote';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { Sheet } from '../../../ui/Sheet';
import { useIsDesk } from '../../staff/workplace/use-is-desk';
import styles from './Composer.module.css';
import { ChangedNote } from './form/ChangedNote';
import { DiscardDraft } from './form/DiscardDraft';
import { EventFields } from './form/EventFields';
import { PartsFields } from './form/PartsFields';
import { Preview } from './form/Preview';
import { ReachFields } from './form/ReachFields';
import { ReviewSheet } from './form/ReviewSheet';
import { Problems } from './form/Slot';
import { TimeFields } from './form/TimeFields';
import { UnnamedNote } from './form/UnnamedNote';
import { useComposing, type ComposingOptions } from './form/use-composing';
import { useReview } from './form/use-review';
import { ExerciseBanner } from './Marks';

export interface ComposerProps extends ComposingOptions {
  title?: string;
  back?: string;
  /** Shown above the form. */
  children?: ReactNode;
}

/** A whole screen: the form, the phone's preview and the confirmation. */
export function Composer(props: ComposerProps): ReactNode {
  const { title = t('New alert'), back = '/staff/alerts', current, children } = props;
  const composing = useComposing(props);
  const { draft, edit } = composing;
  const review = useReview(composing, current);
  const isDesk = useIsDesk();
  const [isPreviewOpen, setPreviewOpen] = useState(false);

  if (composing.isLoading) {
    return (
      <Screen title={title} back={back} layout="wide">
        <ListSkeleton />
      </Screen>
    );
  }

  const { part, showPart } = review;
  const preview = part && <Preview {...{ draft, part, showPart, current }} />;
  const footer = (
    <div className={styles.footer}>
      <ErrorNote error={review.summary} />
      <ButtonRow>
        {!isDesk && (
          <Button
            variant="secondary"
            icon={phonePortraitOutline}
            onClick={() => setPreviewOpen(true)}
          >
            {t('Preview')}
          </Button>
        )}
        <Button icon={megaphoneOutline} onClick={review.begin}>
          {t('Review and send')}
        </Button>
      </ButtonRow>
    </div>
  );

  return (
    <Screen
      {...{ title, back, footer }}
      layout="wide"
      toolbar={draft.isExercise && <ExerciseBanner />}
      actions={composing.isStored && <DiscardDraft onDiscard={composing.discard} />}
    >
      <div className={styles.columns}>
        <Problems value={review.problems}>
          <div className={styles.form}>
            {children}
            <UnnamedNote />
            <ErrorNote error={composing.storeError} />
            {current && review.isOvertaken && <ChangedNote {...{ current, composing }} />}
            <EventFields {...{ draft, edit }} isFixed={Boolean(current)} />
            {part && <PartsFields {...{ draft, edit, part, showPart }} />}
            <TimeFields {...{ draft, edit, current }} />
            <ReachFields {...{ draft, edit }} />
          </div>
        </Problems>
        {isDesk && (
          <section className={styles.aside} aria-label={t('Preview')}>
            {preview}
          </section>
        )}
      </div>
      {isPreviewOpen && !isDesk && (
        <Sheet title={t('Preview')} onClose={() => setPreviewOpen(false)}>
          {preview}
        </Sheet>
      )}
      {review.isOpen && (
        <ReviewSheet {...{ draft, current }} onSend={review.send} onClose={review.close} />
      )}
    </Screen>
  );
}
