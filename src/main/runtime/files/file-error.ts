import { messageOf } from '@shared/input-error'

/** What can go wrong although the user named a good file. */
const DISK_FAULTS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EROFS: 'the disk is read-only',
  EBUSY: 'another program is using it',
  EIO: 'the disk reported an error',
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of its path is not a folder',
  ENAMETOOLONG: 'its name is too long',
  ELOOP: 'its links go round in a circle',
  ...DISK_FAULTS,
}

/** Network drives and RAM disks answer so to a flush. Windows' "invalid function" comes as EISDIR. */
const UNSUPPORTED = ['EINVAL', 'ENOTSUP', 'EOPNOTSUPP', 'ENOSYS', 'EISDIR']

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? ''
}

/** Why the system refused a file, in plain words. What is `missing` depends on what was tried. */
export function causeOf(error: unknown, missing: string): string {
  const code = codeOf(error)
  return code === 'ENOENT' ? missing : (CAUSES[code] ?? messageOf(error))
}

/** The sentence for any error. One that comes straight from the system is put in plain words. */
export function plainMessageOf(error: unknown): string {
  if (!Object.hasOwn(CAUSES, codeOf(error))) return messageOf(error)
  const { path } = error as NodeJS.ErrnoException
  return `${path ?? 'a file'}: cannot be used: ${CAUSES[codeOf(error)]}`
}

/** Whether the disk is to blame for an error, or for the one that caused it. */
export function isDiskFault(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  return Object.hasOwn(DISK_FAULTS, codeOf(error)) || isDiskFault(error.cause)
}

/** Whether a flush failed only because the file system has none, which is no fault. */
export function isUnsupported(error: unknown): boolean {
  return UNSUPPORTED.includes(codeOf(error))
}
