import { derivedId } from '../actions/derived-id';
import { recordType } from '../records/records';

export const MAX_PHOTOS = 4;

/** What a photo's EXIF said, or the app's camera stamped on it. Private, and never trusted. */
export interface PhotoClaims {
  lat: number | null;
  lon: number | null;
  /** `YYYY-MM-DDTHH:MM:SS`, in no zone unless `offset` gives one. */
  takenAt: string | null;
  /** As in `+02:00`. */
  offset: string | null;
  source: 'exif' | 'shutter';
}

/** A photo as an action cites it. The hash is the SHA-256, in hex, of the uploaded bytes. */
export interface CitedPhoto {
  hash: string;
  width: number;
  height: number;
  claims: PhotoClaims;
}

/** A photo as a record or a feed shows it. */
export interface Photo {
  id: string;
  width: number;
  height: number;
}

/** One record for each photo that has arrived whole, by photo id. */
export const UPLOADS = recordType<{ id: string; arrivedAt: number }>('upload');

/** Scoped by author, so that citing a hash can only ever reach the author's own upload. */
export function photoId(authorId: string, hash: string): string {
  return derivedId('photo', authorId, hash);
}

export function photoOf(authorId: string, { hash, width, height }: CitedPhoto): Photo {
  return { id: photoId(authorId, hash), width, height };
}

/** The public gets a re-encoded copy, under an id of its own. */
export function publicCopyOf({ id, width, height }: Photo): Photo {
  return { id: derivedId('public', id), width, height };
}
