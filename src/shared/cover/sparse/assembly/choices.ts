// The stack of the search, with the operations that ../../stack/stack-engine.ts describes.
//
// The lists lie one after another: the root's live options, the ways of the first choice, the live
// options after its way at hand, and so on.

import { allocate, at, setAt } from '../../kernel/assembly/memory'
import {
  chooseItem,
  copyWithout,
  copyWithoutFirst,
  listAll,
  needOf,
  prepareLengths,
  SOLVED,
  Word,
  WORD,
} from './live'
import { primaryCount, rooms, rowOf, starts, uses, wordCount } from './rules'

/** As in ../../cursor.ts. */
const NO_OPTION = -1
const WAY: usize = 4

// @unmanaged
class Choice {
  /** The options that were live when it was opened. */
  live: usize
  liveEnd: usize
  item: i32
  /** Its ways that are left, each as an option's number. */
  current: usize
  end: usize
}

const CHOICE: usize = 32

/** The choices that are open. All but the last have their way taken. */
export let depth: i32 = 0
let choices: usize = 0
let listsEnd: usize = 0

// @inline
function choiceAt(level: i32): Choice {
  return changetype<Choice>(choices + level * CHOICE)
}

/** The lists are the last block of the heap, so that they can grow. */
function makeRoom(end: usize): void {
  if (end <= listsEnd) return
  const bytes = 2 * (end - listsEnd) + (1 << 16)
  listsEnd = allocate(bytes) + bytes
}

export function prepareChoices(mostLevels: i32): void {
  prepareLengths()
  depth = 0
  choices = allocate(CHOICE * (mostLevels + 1))
  const root = choiceAt(0)
  listsEnd = root.live = allocate(0)
  makeRoom(root.live + WORD * wordCount)
  root.liveEnd = listAll(root.live)
}

/** The item to branch on at the node at hand, or SOLVED. */
// @inline
export function nextItem(): i32 {
  return chooseItem(choiceAt(depth).live, choiceAt(depth).liveEnd)
}

/** An item with 5 live options that needs 3 more has 3 ways: its last two cannot come first. */
export function open(item: i32): void {
  const choice = choiceAt(depth++)
  const row = rowOf(item)
  // Each word has up to 64 ways, and then the next list has to fit.
  makeRoom(choice.liveEnd + (choice.liveEnd - choice.live + WORD) * ((64 * WAY) / WORD + 2))
  let way = choice.liveEnd
  for (let word = choice.live; word < choice.liveEnd; word += WORD) {
    const number = changetype<Word>(word).number
    let bits = changetype<Word>(word).bits & load<u64>(row + 8 * number)
    for (; bits !== 0; bits &= bits - 1, way += WAY) store<i32>(way, 64 * number + <i32>ctz(bits))
  }
  store<i32>(way, NO_OPTION)
  const count = <i32>((way - choice.liveEnd) / WAY) + 1 - max(0, needOf(item))
  choice.item = item
  choice.current = choice.liveEnd
  choice.end = choice.current + WAY * max(0, count)
}

// @inline
export function close(): void {
  depth--
}

/** Takes the last choice's way at hand. */
export function take(): void {
  const choice = choiceAt(depth - 1)
  const option = load<i32>(choice.current)
  const live = (choice.end + WORD - 1) & ~(WORD - 1)
  const row = rowOf(choice.item)
  // The way is the first option that the item gets, so the earlier ones go. With no option, all do.
  let end =
    option === NO_OPTION || at(rooms, choice.item) === 1
      ? copyWithout(choice.live, choice.liveEnd, live, row)
      : copyWithoutFirst(choice.live, choice.liveEnd, live, row, option)
  if (option !== NO_OPTION) {
    for (let k = at(starts, option), last = at(starts, option + 1); k < last; k++) {
      const rule = at(uses, k)
      const room = at(rooms, rule) - 1
      setAt(rooms, rule, room)
      if (room === 0 && rule !== choice.item) end = copyWithout(live, end, live, rowOf(rule))
    }
  }
  choiceAt(depth).live = live
  choiceAt(depth).liveEnd = end
}

/** Undoes `take`, and moves to the next way. */
export function leave(): void {
  const choice = choiceAt(depth - 1)
  const option = load<i32>(choice.current)
  choice.current += WAY
  if (option === NO_OPTION) return
  for (let k = at(starts, option), last = at(starts, option + 1); k < last; k++) {
    setAt(rooms, at(uses, k), at(rooms, at(uses, k)) + 1)
  }
}

/** Closes the choices that have no way left. */
// @inline
export function backtrack(): void {
  while (depth > 0 && waysLeft(depth - 1) <= 0) {
    close()
    if (depth > 0) leave()
  }
}

export function itemOfChoice(level: i32): i32 {
  return choiceAt(level).item
}

// @inline
export function waysLeft(level: i32): i32 {
  return (<i32>(choiceAt(level).end - choiceAt(level).current)) >> 2
}

export function wayAt(level: i32, index: i32): i32 {
  return at(choiceAt(level).current, index)
}

export function openOn(number: i32): bool {
  const item = number < 0 ? nextItem() : number
  const isOpen = item !== SOLVED && item < primaryCount && at(rooms, item) > 0
  if (isOpen) open(item)
  return isOpen
}

export function keepOnly(wanted: usize, count: i32): void {
  const choice = choiceAt(depth - 1)
  let kept = 0
  // Without its sign, NO_OPTION comes after every option, as it does among the ways.
  for (let index = 0, next = 0; index < waysLeft(depth - 1); index++) {
    const way = wayAt(depth - 1, index)
    while (next < count && <u32>at(wanted, next) < <u32>way) next++
    if (next < count && at(wanted, next) === way) setAt(choice.current, kept++, way)
  }
  choice.end = choice.current + WAY * kept
}

export function skipWays(count: i32): void {
  choiceAt(depth - 1).current += count * WAY
}
