import type { ReactNode } from 'react';
import type { TermsText } from '../../domain/consent/terms';
import { blocksOf } from '../../domain/consent/text-blocks';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { Note } from '../../ui/ErrorNote';
import { formatDateTime } from '../../ui/wording';
import styles from './consent.module.css';

export function describeVersion({ version, publishedAt }: TermsText): string {
  return t('Version {version, number}, published {date}', {
    version,
    date: formatDateTime(publishedAt),
  });
}

export function TextView({ text }: { text: TermsText }): ReactNode {
  return (
    <>
      <Hint>{describeVersion(text)}</Hint>
      {text.changes && <Note>{t('What changed: {changes}', { changes: text.changes })}</Note>}
      <Prose text={text.text} />
    </>
  );
}

/** It takes the focus, so that a keyboard can scroll a text that has no links. */
export function Prose({ text }: { text: string }): ReactNode {
  return (
    <div className={styles.text} role="document" tabIndex={0}>
      {blocksOf(text).map((block, at) => {
        if (block.type === 'heading') return <h3 key={at}>{block.text}</h3>;
        if (block.type !== 'list') return <p key={at}>{block.text}</p>;
        return (
          <ul key={at}>
            {block.items.map((item, place) => (
              <li key={place}>{item}</li>
            ))}
          </ul>
        );
      })}
    </div>
  );
}
