import { message, t } from '../language/translate';

const LABELS = new Map(
  Object.entries({
    accountIds: message('duty staff'),
    address: message('address'),
    allowsAnonymous: message('whether guests can report it'),
    apiKey: message('API key'),
    assetLayerId: message('layer of assets'),
    categoryId: message('category'),
    contactEmail: message('contact email'),
    dueAt: message('due date'),
    duplicateRadiusMeters: message('duplicate radius'),
    duplicateRule: message('duplicate rule'),
    equipment: message('equipment'),
    evidence: message('evidence policy'),
    group: message('group'),
    hint: message('hint'),
    icon: message('icon'),
    interests: message('interests'),
    isRetired: message('whether it is retired'),
    isStaffOnly: message('whether only staff report it'),
    isTrusted: message('whether it is trusted'),
    isUrgent: message('whether it is urgent'),
    jurisdictionId: message('jurisdiction'),
    kind: message('kind'),
    languages: message('languages'),
    levels: message('levels'),
    logo: message('logo'),
    memberIds: message('members'),
    message: message('message in place of the form'),
    name: message('name'),
    order: message('place in the list'),
    position: message('position'),
    priority: message('priority'),
    questions: message('questions'),
    sendsPrivate: message('whether private cases are sent'),
    shape: message('shape'),
    skills: message('skills'),
    targetHours: message('target time'),
    text: message('text'),
    thenEveryHours: message('hours between later levels'),
    title: message('title'),
    topics: message('topics'),
    url: message('address'),
    visibility: message('visibility'),
    webUrl: message('website'),
    workflow: message('workflow'),
  }),
);

export function fieldLabel(field: string): string {
  const label = LABELS.get(field);
  return label ? t(label) : inWords(field.replace(/^is(?=[A-Z])|Ids?$/g, ''));
}

/** For a name in the code that has no wording yet. */
export function inWords(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])|[-_.]+/g, ' ')
    .trim()
    .toLowerCase();
}
