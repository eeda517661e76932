import { useId, useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { Hint } from '../../../ui/Card';
import { ErrorNote, Note } from '../../../ui/ErrorNote';
import { Form, TextArea } from '../../../ui/Fields';
import { Sheet } from '../../../ui/Sheet';
import { useFormAttempt } from '../../../ui/use-form-attempt';
import styles from './sources.module.css';

export function UploadSheet({ onClose }: { onClose: () => void }): ReactNode {
  const { api } = useDevice();
  const formId = useId();
  const [file, setFile] = useState<File | null>(null);
  const [text, setText] = useState('');
  const [result, setResult] = useState<string | null>(null);
  const attempt = useFormAttempt([file?.name, text]);

  async function send(): Promise<void> {
    // As bytes, so that the server reads the file in the encoding that it declares.
    const bytes = new Uint8Array(await (file ?? new Blob([text])).arrayBuffer());
    const reply = await api.send<{ message: string; warnings: string[] }>(
      'POST',
      '/api/alerts',
      bytes,
    );
    setResult([reply.message, ...reply.warnings].join(' '));
  }

  const footer = result ? (
    <Button onClick={onClose}>{t('Done')}</Button>
  ) : (
    <>
      <ErrorNote error={attempt.error} />
      <Button type="submit" form={formId} isBusy={attempt.isBusy}>
        {t('Publish it')}
      </Button>
    </>
  );

  return (
    <Sheet title={t('Bring in a CAP message')} onClose={onClose} footer={footer}>
      <div role="status">{result && <Note>{result}</Note>}</div>
      {!result && (
        <Form id={formId} onSubmit={() => void attempt.run(send)}>
          <Hint>{t('A real, public alert with an area reaches people at once.')}</Hint>
          <label className={styles.file}>
            {t('A CAP or JSON file')}
            <input type="file" onChange={(event) => setFile(event.target.files?.[0] ?? null)} />
          </label>
          {!file && (
            <TextArea
              label={t('Or paste its text')}
              rows={8}
              value={text}
              onChange={setText}
              spellCheck={false}
              required
            />
          )}
        </Form>
      )}
    </Sheet>
  );
}
