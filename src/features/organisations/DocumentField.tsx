import { documentAttachOutline } from 'ionicons/icons';
import { useRef, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { APPLICATION_LIMITS } from '../../domain/organisations/application';
import { checkDocumentLength, documentKindOf } from '../../domain/organisations/document-type';
import { Button } from '../../ui/Button';
import { Hint } from '../../ui/Card';
import { ErrorNote } from '../../ui/ErrorNote';
import { useAttempt } from '../../ui/use-attempt';
import styles from './organisations.module.css';

export interface ChosenDocument {
  name: string;
  base64: string;
}

/** A file that the server would refuse for its size or kind is refused before it is sent. */
export function DocumentField(props: {
  value: ChosenDocument | undefined;
  onChange: (document: ChosenDocument) => void;
}): ReactNode {
  const { value, onChange } = props;
  const input = useRef<HTMLInputElement>(null);
  const { run, isBusy, error } = useAttempt();

  async function choose(file: File): Promise<void> {
    checkDocumentLength(file.size);
    documentKindOf(new Uint8Array(await file.arrayBuffer()));
    onChange({ name: file.name, base64: await base64Of(file) });
  }

  return (
    <fieldset className={styles.document}>
      <legend>{t('Document')}</legend>
      <Hint>
        {t(
          'A registration, a contract or an official letter, as a PDF or a photo of up to {megabytes, number} MB. Only you and the town’s admins can open it.',
          { megabytes: APPLICATION_LIMITS.documentBytes / 1e6 },
        )}
      </Hint>
      <strong role="status">{value?.name}</strong>
      <Button
        variant="secondary"
        icon={documentAttachOutline}
        isBusy={isBusy}
        onClick={() => input.current?.click()}
      >
        {value ? t('Choose another file') : t('Choose a file')}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={(event) => {
          const [file] = event.target.files ?? [];
          if (file) void run(() => choose(file));
          event.target.value = '';
        }}
      />
      <ErrorNote error={error} />
    </fieldset>
  );
}

function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).replace(/^.*;base64,/, ''));
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}
