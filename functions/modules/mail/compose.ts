import type { SendMailOptions } from 'nodemailer';
import { signInLink } from '../../../src/domain/accounts/sign-in-link';
import { t } from '../../../src/domain/language/translate';
import { townOf } from '../../../src/domain/town/town';
import type { Services } from '../services';
import { buttonLink, htmlPage, paragraph, smallLink } from './html';
import type { Letter } from './mailer';
import { senderOf } from './smtp';
import { unsubscribeUrl } from './unsubscribe-link';

const ENCODED_WORD_LENGTH = 52;

export interface Outgoing {
  /** The same at every try, so that a mail program can tell a repeat. */
  id: string;
  accountId: string;
  address: string;
  letter: Letter;
  settingsHref: string;
}

export async function composeEmail(
  services: Services,
  { id, accountId, address, letter, settingsHref }: Outgoing,
): Promise<SendMailOptions> {
  const { publicUrl } = services.settings;
  const { name: townName } = await services.read(townOf);
  const from = await senderOf(services.settings, townName);
  const stopUrl = await unsubscribeUrl(services, { accountId, listId: letter.listId });

  const { heading, paragraphs, link } = letter;
  const url = publicUrl + (link.signsIn ? signInLink(address, link.href) : link.href);
  const footer = [
    { label: t('Choose which emails you get'), url: publicUrl + settingsHref },
    { label: t('Unsubscribe'), url: stopUrl },
  ];

  return {
    from,
    to: { name: '', address },
    subject: await asSubject(letter.subject),
    messageId: `<${id}@${new URL(publicUrl).hostname}>`,
    headers: {
      'Auto-Submitted': 'auto-generated',
      'List-Unsubscribe': { prepared: true, value: `<${stopUrl}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
    },
    text: [
      heading,
      ...paragraphs,
      `${link.label}:\n${url}`,
      `-- \n${townName}`,
      ...footer.map(({ label, url }) => `${label}:\n${url}`),
    ].join('\n\n'),
    html: htmlPage(townName, heading, [
      ...paragraphs.map(paragraph),
      buttonLink(link.label, url),
      '<hr>',
      ...footer.map(({ label, url }) => smallLink(label, url)),
    ]),
    icalEvent: letter.calendar?.({ from, to: address, url }),
  };
}

/** Nodemailer leaves alone what looks encoded already, and a mail program would then decode it. */
export async function asSubject(text: string): Promise<string> {
  const { encodeWord } = await import('nodemailer/lib/mime-funcs');
  return text.includes('=?')
    ? encodeWord(text.replace(/\s+/g, ' '), 'B', ENCODED_WORD_LENGTH)
    : text;
}
