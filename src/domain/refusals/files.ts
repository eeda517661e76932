import { message } from '../language/translate';

export const FILE_REFUSALS = {
  file_empty: { status: 400, message: message('The file is empty.') },
};
