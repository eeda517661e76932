import { eyeOffOutline, lockClosedOutline, paperPlaneOutline } from 'ionicons/icons';
import type { ReactNode } from 'react';
import { CASE_LIMITS } from '../../../domain/cases/case';
import { t } from '../../../domain/language/translate';
import type { Place } from '../../../domain/reports/draft';
import { Button } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { TextArea } from '../../../ui/Fields';
import { SwitchField } from '../../../ui/SwitchField';
import { ConsentLine } from '../../consent/ConsentLine';
import { PhotoStrip } from '../../photos/PhotoStrip';
import { AssetChoice } from '../AssetChoice';
import { QuestionFields } from '../QuestionFields';
import { ReportHeading } from '../ReportHeading';
import { SameCaseChoice } from './SameCaseChoice';
import { StepScreen, type Flow } from './StepScreen';
import { useSending } from './use-sending';

export function DetailsStep({ flow, place }: { flow: Flow; place: Place }): ReactNode {
  const { draft, category, change } = flow;
  const { address, offered, assets, isAnonymous, toAgree, send, isBusy, error } = useSending(
    flow,
    place,
  );

  return (
    <StepScreen
      flow={flow}
      step="details"
      title={t('Details')}
      footer={
        <>
          <ErrorNote error={error} />
          <ConsentLine lead={t('By sending, you agree to the town’s:')} texts={toAgree} />
          <Button icon={paperPlaneOutline} isBusy={isBusy} onClick={send}>
            {t('Send report')}
          </Button>
        </>
      }
    >
      <Card>
        <ReportHeading icon={category.icon} title={category.name} address={address} />
        <PhotoStrip caseId="" photos={draft.photos} />
      </Card>
      <AssetChoice
        assets={assets}
        pin={place.position}
        value={draft.assetId}
        onChange={(assetId) => change({ assetId })}
      />
      <SameCaseChoice
        cases={offered}
        position={place.position}
        value={draft.sameAs}
        onChange={(sameAs) => change({ sameAs })}
      />
      <QuestionFields
        questions={category.questions}
        replies={draft.replies ?? {}}
        isChecked={Boolean(error)}
        onChange={(replies) => change({ replies })}
      />
      <TextArea
        label={t('Description (optional)')}
        placeholder={t('How big is it? Is anyone at risk?')}
        hint={
          draft.description.length < CASE_LIMITS.textLength * 0.9
            ? undefined
            : t('{count, number} of {limit, number} characters', {
                count: draft.description.length,
                limit: CASE_LIMITS.textLength,
              })
        }
        rows={4}
        maxLength={CASE_LIMITS.textLength}
        value={draft.description}
        onChange={(description) => change({ description })}
      />
      {category.visibility === 'private' ? (
        <Note icon={lockClosedOutline}>{t('Only you and the town will see this report.')}</Note>
      ) : (
        <SwitchField
          label={t('Keep my text and photos private')}
          hint={
            draft.isPrivate
              ? t(
                  'Only the town sees them. The public map shows the kind of problem and its place.',
                )
              : t('Others can see them on the public map. Your name is never shown.')
          }
          value={draft.isPrivate}
          onChange={(isPrivate) => change({ isPrivate })}
        />
      )}
      {isAnonymous && (
        <Note icon={eyeOffOutline}>
          {t('You need not sign in for this. It is sent without a name or email.')}
        </Note>
      )}
    </StepScreen>
  );
}
