/** What a town can start from. The notice must change whenever what the product stores does. */
import { message, t } from '../language/translate';
import type { TermsDocument } from './terms';

const TERMS = [
  message('# This service'),
  message(
    '{town} runs this app so that you can report problems, be warned of dangers and help out. Using it is free.',
  ),
  message('# It is not for emergencies'),
  message(
    'Reports are not read at all hours, and an alert may reach you late or not at all. If someone is in danger, phone the emergency services.',
  ),
  message('# What you send'),
  message('- Report only what you believe to be true.'),
  message('- Send nothing that is abusive or unlawful, and only photos that are yours to share.'),
  message('- Keep other people’s names, faces and number plates out of what may be public.'),
  message('- Do not put yourself at risk to make a report.'),
  message('# What {town} may do'),
  message(
    '- Show your report’s text and photos on the public map, unless you or its category keep them private.',
  ),
  message('- Pass your report to the organisation that deals with it.'),
  message('- Edit, blur, hide or reject what you send, and block an account that is misused.'),
  message('A report is no promise that the problem will be fixed, or by when.'),
  message('# Changes and questions'),
  message(
    'When these terms change, the app shows you the new version and asks you again. Send questions to {contact}',
  ),
];

const PRIVACY = [
  message('# Who is responsible'),
  message('{town} is responsible for the data in this app. Send questions to {contact}'),
  message('# What is stored'),
  message(
    '- Your account: your email address, your name if you give one, and your sign-ins, with the day of the last use.',
  ),
  message('- A guest who sends a report gets an account with neither name nor email.'),
  message(
    '- Your reports: the category, place, time, text, answers and photos, and your comments and ratings.',
  ),
  message(
    '- Where your phone was when you made a report, and when and where each photo was taken.',
  ),
  message('- The areas and cases that you follow, your notices and your choice of emails.'),
  message('- If you volunteer: your shifts, hours, qualifications and answers to call-outs.'),
  message('- If you switch on notifications: an address at your phone’s push service.'),
  message('- If staff take down a report for you: the name and contact that you give them.'),
  message('- If you apply for an organisation: what you write about it, and its document.'),
  message('- If you work for the town: a log of what you changed and looked at.'),
  message('- Which versions of these texts you agreed to, and when.'),
  message(
    '- To limit misuse, counts of sign-in attempts under a scrambled form of your internet and email address, for about a day.',
  ),
  message('# Where you are'),
  message(
    'Your phone works out by itself whether an alert or a call-out concerns you. Your position leaves it only in what you choose to send.',
  ),
  message('# Who sees it'),
  message(
    '- Anyone can see a public report’s kind, place and progress, and its text and photos unless you keep them private.',
  ),
  message('- Your name and email are never public.'),
  message(
    '- The staff of the organisation that handles a report see all of it. It may be passed to that organisation’s own system, without your name.',
  ),
  message(
    '- If you volunteer, those who coordinate the work see your name, and may see your email address.',
  ),
  message('- Emails and notifications pass through the services that deliver them.'),
  message(
    '- If the map comes from an outside service, that service sees your internet address and the area that you look at.',
  ),
  message('- You can choose the town’s own map under Me.'),
  message('# How long it is kept'),
  message(
    'Your data is kept until you delete your account or {town} removes it under its retention rules, which you can read under Me, Your data.',
  ),
  message('The cases that you reported then stay, without anything that names you.'),
  message('# Your choices'),
  message('Under Me you can download your data, delete your account and withdraw your consent.'),
  message(
    'You can read the map and get alerts without an account. You can also complain to your data protection authority.',
  ),
];

export function startingText(
  document: TermsDocument,
  values: { town: string; contact: string },
): string {
  const lines = (document === 'terms' ? TERMS : PRIVACY).map((line) => t(line, values));
  const isTight = (at: number): boolean =>
    Boolean(lines[at - 1]?.startsWith('#') || lines[at]?.startsWith('-'));
  return lines.map((line, at) => (at === 0 || isTight(at) ? line : `\n${line}`)).join('\n');
}
