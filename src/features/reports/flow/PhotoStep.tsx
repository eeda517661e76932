import { cameraOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { distanceMeters } from '../../../domain/geo/position';
import { t } from '../../../domain/language/translate';
import type { CitedPhoto } from '../../../domain/photos/photo';
import { describeRefusal } from '../../../domain/refusals/refusal';
import type { Place } from '../../../domain/reports/draft';
import { mayOpen, photoProblem, placeAfterDrift } from '../../../domain/reports/draft-rules';
import { Button } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { formatDistance } from '../../../ui/wording';
import { PhotoPicker } from '../../photos/PhotoPicker';
import { StepScreen, type Flow } from './StepScreen';

export function PhotoStep({ flow, place }: { flow: Flow; place: Place }): ReactNode {
  const { draft, category, change, goTo } = flow;
  const isStrict = category.evidence === 'strict';
  const hasPhotos = draft.photos.length > 0;
  const mayGoOn = mayOpen('details', draft, category.evidence, Date.now());

  return (
    <StepScreen
      flow={flow}
      step="photo"
      title={t('Photo')}
      footer={
        <Button disabled={!mayGoOn} onClick={() => goTo('details')}>
          {hasPhotos || isStrict ? t('Continue') : t('Continue without a photo')}
        </Button>
      }
    >
      {!hasPhotos && (
        <EmptyState
          icon={cameraOutline}
          title={t('Show the problem')}
          text={
            isStrict
              ? t(
                  'This needs one photo that was taken here, in the past week. The app’s camera is the surest way.',
                )
              : t('A photo is optional, and helps the town to send the right crew.')
          }
        />
      )}
      {!mayGoOn && <PhotoTrouble flow={flow} place={place} />}
      <PhotoPicker
        value={draft.photos}
        onChange={(photos) => change({ photos })}
        drawn={{ categoryId: category.id, state: 'before' }}
        isNeeded={!mayGoOn}
        problemOf={isStrict ? (photo) => briefProblem(photo, place) : undefined}
      />
    </StepScreen>
  );
}

/** Why the newest photo will not do, and the way on. */
function PhotoTrouble({ flow, place }: { flow: Flow; place: Place }): ReactNode {
  const { draft, gps, change } = flow;
  const photo = draft.photos.at(-1);
  const problem = photo && photoProblem(photo, place, Date.now());
  if (!problem) return null;

  const here = placeAfterDrift(draft, gps.fix, Date.now());
  if (here) {
    const distance = formatDistance(distanceMeters(place.position, here.position));
    return (
      <Note>
        <p role="alert">
          {t(
            'The photo was taken where you are now, {distance} from the pin. Is the problem here?',
            { distance },
          )}
        </p>
        <Button onClick={() => change({ place: here })}>{t('Move the report here')}</Button>
      </Note>
    );
  }

  const lackedFix = problem.code === 'exif_missing' && photo.claims.source === 'shutter';
  return (
    <ErrorNote
      error={
        lackedFix
          ? t(
              'Your location was not known at that moment. Wait a few seconds, and take a new photo.',
            )
          : describeRefusal(problem)
      }
    />
  );
}

function briefProblem(photo: CitedPhoto, place: Place): string | null {
  const problem = photoProblem(photo, place, Date.now());
  if (!problem) return null;
  if (problem.code === 'photo_too_far') return t('Taken somewhere else');
  if (problem.code === 'photo_too_old') return t('Not from this week');
  if (photo.claims.lat !== null) return t('No time');
  return photo.claims.takenAt ? t('No place') : t('No time or place');
}
