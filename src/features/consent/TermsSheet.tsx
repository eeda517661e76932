import { useState, type ReactNode } from 'react';
import type { PayloadOf } from '../../domain/actions/action-kind';
import type { publishTerms } from '../../domain/consent/consent-actions';
import { DOCUMENT_TITLES, TERMS_LIMITS } from '../../domain/consent/terms';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import { Button } from '../../ui/Button';
import { Card } from '../../ui/Card';
import { ErrorNote, Note } from '../../ui/ErrorNote';
import { TextArea, TextField } from '../../ui/Fields';
import { SwitchField } from '../../ui/SwitchField';
import { useAttempt } from '../../ui/use-attempt';
import type { Editing } from '../admin/Changes';
import { FormSheet } from '../admin/FormSheet';
import { useKept } from '../sync/use-kept';
import { StartingText } from './StartingText';
import { Prose } from './TextView';

type Payload = PayloadOf<typeof publishTerms>;
export type TermsEditing = Editing<Payload>;

interface TermsSheetProps {
  editing: TermsEditing;
  /** Empty before the first version. */
  published: string;
  onPublish: (payload: Payload) => Promise<void>;
  onClose: () => void;
}

/** What is typed stays on the device as a draft until it is published. */
export function TermsSheet({ editing, published, onPublish, onClose }: TermsSheetProps): ReactNode {
  const { document } = editing.payload;
  const kept = useKept<{ v: 1; text: string; changes?: string }>(`terms-draft-${document}`);
  const { text, changes = '' } = kept.value ?? editing.payload;
  const keeping = useAttempt();
  const [isPreviewed, setPreviewed] = useState(false);

  function change(part: Partial<Payload>): void {
    void keeping.run(() => kept.keep({ v: 1, text, changes, ...part }));
  }

  async function publish(): Promise<void> {
    await onPublish({ document, text, changes });
    await kept.keep(undefined);
  }

  if (kept.isLoading) return null;
  return (
    <FormSheet
      title={t(DOCUMENT_TITLES[document])}
      isLarge
      values={[text, changes]}
      problem={problemWith(text.trim(), published)}
      submit={t('Publish')}
      onSave={publish}
      onClose={onClose}
    >
      {text.trim() === '' && (
        <StartingText document={document} onChoose={(chosen) => change({ text: chosen })} />
      )}
      <TextArea
        label={t('Text')}
        hint={t('Start a line with # for a heading, or with - for an item in a list.')}
        rows={14}
        value={text}
        onChange={(typed) => change({ text: typed })}
      />
      {published && (
        <TextField
          label={t('What changed (optional)')}
          hint={t('One sentence, for the people who are asked to agree again.')}
          maxLength={TERMS_LIMITS.changes}
          value={changes}
          onChange={(typed) => change({ changes: typed })}
        />
      )}
      <SwitchField
        label={t('Show it as people will see it')}
        value={isPreviewed}
        onChange={setPreviewed}
      />
      {isPreviewed && (
        <Card>
          <Prose text={text} />
        </Card>
      )}
      <Note>
        <p>
          {t('A published version cannot be changed. Until then, your draft stays on this device.')}
        </p>
        {kept.value && (
          <Button variant="quiet" onClick={() => void keeping.run(() => kept.keep(undefined))}>
            {t('Discard the draft')}
          </Button>
        )}
      </Note>
      <ErrorNote error={keeping.error} />
    </FormSheet>
  );
}

/** The field has no `maxLength`, which would cut a pasted text short without a word. */
function problemWith(text: string, published: string): string | false {
  if (text === '') return t('Write the text first.');
  if (text === published.trim()) return describeRefusal({ code: 'terms_unchanged' });
  return (
    text.length > TERMS_LIMITS.text &&
    t('The text has {count, number} characters, and may have {limit, number}.', {
      count: text.length,
      limit: TERMS_LIMITS.text,
    })
  );
}
