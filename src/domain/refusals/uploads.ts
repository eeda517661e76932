import { message } from '../language/translate';

export const UPLOAD_REFUSALS = {
  unknown_photo: { status: 404, message: message('There is no such photo.') },
  upload_corrupt: {
    status: 422,
    message: message('The photo does not match its hash. Send it again from the start.'),
  },
  chunk_beyond_end: {
    status: 400,
    message: message('This chunk reaches past the stated length of the photo.'),
  },
  too_many_chunks: {
    status: 413,
    message: message('A photo can be sent in at most {limit, number} chunks. Send larger ones.'),
  },
  upload_volume_used: {
    status: 429,
    message: message(
      'You have reached the limit of {megabytes, number} MB of photos a day. Try again tomorrow.',
    ),
  },
  basemap_unreadable: {
    status: 400,
    message: message('The map must be sent as gzip-compressed JSON.'),
  },
};
