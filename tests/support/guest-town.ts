import { DEFAULT_CATEGORIES } from '../../src/domain/reports/default-categories';
import type { clientFor } from './client';

/** Sets whether guests may report rubbish. */
export function allowAnonymous(admin: ReturnType<typeof clientFor>, allowsAnonymous = true) {
  const rubbish = DEFAULT_CATEGORIES.find(({ id }) => id === 'rubbish');
  return admin.act('category.save', { ...rubbish, allowsAnonymous });
}
