import { CATEGORIES } from '../../../src/domain/town/category';
import { openly } from './openly';

export const categoryPublisher = openly(CATEGORIES, [
  'name',
  'hint',
  'icon',
  'module',
  'evidence',
  'duplicateRadiusMeters',
  'visibility',
  'order',
  'group',
  'questions',
  'duplicateRule',
  'assetLayerId',
  'isStaffOnly',
  'allowsAnonymous',
  'isRetired',
  'message',
  'targetHours',
  'isUrgent',
  'workflow',
  'version',
]);
