import { InputError } from '../input-error'
import { LIMITS } from '../limits'

/** Refuses more bytes than we read. `what` names the thing that is too large. */
export function checkFileSize(bytes: number, what = 'the file'): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(
      `${what} is larger than ${LIMITS.fileBytes / 2 ** 20} MB, which is the limit`,
    )
  }
}
