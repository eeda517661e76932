import type { CitedPhoto } from '../../../src/domain/photos/photo';
import { storePhoto } from '../../modules/media/photo-store';
import type { Services } from '../../modules/services';
import { drawPicture, PICTURE_SIZE, type PictureOrder } from './pictures/draw-picture';

/** Uploads a drawn picture as this author's. */
export type Album = (authorId: string, order: PictureOrder) => Promise<Omit<CitedPhoto, 'claims'>>;

/** Draws each picture once, however many people send it. */
export function openAlbum(services: Services): Album {
  const drawn = new Map<string, Promise<Buffer>>();

  return async (authorId, order) => {
    const key = JSON.stringify(order);
    const picture = drawn.get(key) ?? drawPicture(order);
    drawn.set(key, picture);
    return { hash: await storePhoto(services, authorId, await picture), ...PICTURE_SIZE };
  };
}
