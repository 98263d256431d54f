/** 124519 → "124,519", exact for counts of any size. */
export function formatCount(count: number | bigint): string {
  return count.toString().replace(/\B(?=(\d{3})+$)/g, ',')
}

/** "1 piece", "1,200 pieces". */
export function counted(count: number | bigint, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${Number(count) === 1 ? one : many}`
}

const TIME_UNITS: readonly (readonly [name: string, seconds: number])[] = [
  ['year', 365 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
]

/** A span of time as a person would round it: "40 seconds", "3 days". */
export function formatDuration(seconds: number): string {
  if (seconds > 1000 * TIME_UNITS[0][1]) return 'over 1,000 years'
  const [name, size] = TIME_UNITS.find(([, size]) => seconds >= 2 * size) ?? ['second', 1]
  return counted(Math.max(1, Math.round(seconds / size)), name)
}
