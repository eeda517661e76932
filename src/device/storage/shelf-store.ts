import { createStore, type UseStore } from 'idb-keyval';

/** Apart from the shelf itself, so that the early script can create it and stay small. */
export function shelfStore(name = 'hereabouts'): UseStore {
  return createStore(name, 'shelf');
}
