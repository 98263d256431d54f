import { InvalidArgumentError } from 'commander'
import { countingNumber } from './input'

/** A timer cannot wait much longer. */
const MOST_SECONDS = 1_000_000
const MOST_WORKERS = 1024

export function timeLimit(text: string): number {
  const seconds = /^\d*\.?\d+$/.test(text) ? Number(text) : 0
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds
  throw new InvalidArgumentError(
    `It must be a number of seconds above 0, and at most ${MOST_SECONDS}.`,
  )
}

/** Any whole number. The generator takes 32 bits, so a longer one is folded. */
export function seedNumber(text: string): number {
  if (!/^-?\d+$/.test(text)) throw new InvalidArgumentError('It must be a whole number.')
  const largestPrimeOf32Bits = 4_294_967_291n
  return Number(BigInt(text) % largestPrimeOf32Bits) >>> 0
}

export function workerCount(text: string): number {
  const count = countingNumber(text)
  if (count > MOST_WORKERS) throw new InvalidArgumentError(`It must be at most ${MOST_WORKERS}.`)
  return count
}
