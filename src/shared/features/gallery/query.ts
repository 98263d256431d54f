import * as v from 'valibot'
import { LEVEL } from '../../puzzle/measures'
import { UP_TO } from '../../puzzle/symmetries'
import { amount } from '../../schemas'

export const symmetryIdSchema = v.pipe(v.string(), v.maxLength(20))

const filterSchema = v.variant('type', [
  /** The id is that of a symmetry or a measure. Both ends count. Null leaves an end open. */
  v.strictObject({
    type: v.literal('score'),
    id: symmetryIdSchema,
    min: v.nullable(amount),
    max: v.nullable(amount),
  }),
  /** The picture is unchanged by `any` symmetry, by some `mirror`, or by the turn with this id. */
  v.strictObject({ type: v.literal('perfect'), under: symmetryIdSchema }),
  /** One of the board's mirrors maps at least this many pieces onto pieces. */
  v.strictObject({ type: v.literal('mirrored'), least: amount }),
  /** Pieces of one kind cannot be told apart, so a piece is named by its place in `kindsOf`. */
  v.strictObject({ type: v.literal('piece'), kind: amount, used: v.boolean() }),
  v.strictObject({
    type: v.literal('covers'),
    kind: amount,
    cell: v.pipe(v.array(v.number()), v.minLength(2), v.maxLength(3)),
  }),
  /** The solution uses just these pieces. */
  v.strictObject({
    type: v.literal('subset'),
    subset: v.array(v.strictObject({ kind: amount, copies: amount })),
  }),
  /** Lists the document's kept solutions in place of the run's. */
  v.strictObject({ type: v.literal('kept') }),
])

export const querySchema = v.strictObject({
  upTo: v.picklist(UP_TO),
  /** A row must pass them all, in the orientation that it shows. */
  filters: v.pipe(v.array(filterSchema), v.maxLength(1000)),
  /**
   * `symmetry` for symmetry order, `perfect` for the most symmetries that leave the picture unchanged,
   * `found`, or the id of the score or measure that comes first.
   */
  sort: symmetryIdSchema,
})

export type Filter = v.InferOutput<typeof filterSchema>
export type ScoreFilter = Extract<Filter, { type: 'score' }>
export type Query = v.InferOutput<typeof querySchema>

export const DEFAULT_QUERY: Query = { upTo: 'symmetry', filters: [], sort: 'symmetry' }

export function listsKept({ filters }: Query): boolean {
  return filters.some(({ type }) => type === 'kept')
}

/** Whether the solutions have to be taken apart, for a query or for the axes of its heat map. */
export function asksLevel({ filters, sort }: Query, axes: readonly string[] = []): boolean {
  const filtered = filters.flatMap((filter) => (filter.type === 'score' ? filter.id : []))
  return [sort, ...axes, ...filtered].includes(LEVEL.id)
}

/** Equal for two filters that ask the same question, so that one takes the other's place. */
export function topicOf(filter: Filter): string {
  switch (filter.type) {
    case 'score':
      return `score ${filter.id}`
    case 'perfect':
      return `perfect ${filter.under}`
    case 'piece':
      return `piece ${filter.kind}`
    case 'covers':
      return `covers ${filter.cell.join()}`
    default:
      return filter.type
  }
}

const isAnyPerfect = (filter: Filter): boolean =>
  filter.type === 'perfect' && filter.under === 'any'

export function withoutFilter(query: Query, filter: Filter): Query {
  const filters = query.filters.filter((each) => topicOf(each) !== topicOf(filter))
  const sort = isAnyPerfect(filter) && query.sort === 'perfect' ? 'symmetry' : query.sort
  return { ...query, filters, sort }
}

/** A range that is open at both ends is no filter, and only removes the one before it. */
export function withFilter(query: Query, filter: Filter): Query {
  if (filter.type === 'score' && filter.min === null && filter.max === null) {
    return withoutFilter(query, filter)
  }
  const filters = [...query.filters]
  const place = filters.findIndex((each) => topicOf(each) === topicOf(filter))
  filters[place < 0 ? filters.length : place] = filter
  // Symmetry order goes by the upright mirrors, and would put a perfect pinwheel last.
  const sort = isAnyPerfect(filter) && query.sort === 'symmetry' ? 'perfect' : query.sort
  return { ...query, filters, sort }
}

export function rangeOf({ filters }: Query, id: string): ScoreFilter {
  const found = filters.find((each): each is ScoreFilter => each.type === 'score' && each.id === id)
  return found ?? { type: 'score', id, min: null, max: null }
}
