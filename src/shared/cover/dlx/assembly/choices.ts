// The stack of the search. Each level is a *choice*: the ways to cover one item, in turn.
//
// An item with room for one option is covered, as in the paper. One with room for more stays, and
// each option tried is withdrawn for the later ways, so that no set is found in two orders. An item
// whose need is met has one way more, the last: to take no further option.

import { allocate, at, freeFrom } from '../../kernel/assembly/memory'
import {
  commit,
  cover,
  headOf,
  Item,
  itemAt,
  Node,
  reinstate,
  removeItem,
  restoreItem,
  root,
  uncommit,
  uncover,
  withdraw,
} from './links'

/** As in ../../cursor.ts. */
const NO_OPTION = -1
const WAY: usize = 4

// @unmanaged
class Choice {
  item: Item
  /** The `ways` left to try, each as a node. The item's head is the way that takes no option. */
  current: usize
  end: usize
  /** The height of `withdrawn` when the choice was opened. */
  withdrawnBefore: usize
  covers: bool
}

const CHOICE: usize = 32

/** The choices that are open. All but the last have their way taken. */
export let depth: i32 = 0
let choices: usize = 0
/** The top of a stack of the nodes that open choices have withdrawn. */
let withdrawn: usize = 0
/** The last block of the heap, so that it can grow. */
let ways: usize = 0
let waysEnd: usize = 0
let leftmostRule = false

export function prepareChoices(mostLevels: i32, options: i32, leftmost: bool): void {
  depth = 0
  leftmostRule = leftmost
  choices = allocate(CHOICE * mostLevels)
  withdrawn = allocate(WAY * options)
  waysEnd = ways = allocate(0)
}

// @inline
function choiceAt(level: i32): Choice {
  return changetype<Choice>(choices + level * CHOICE)
}

/** The ways to go on from an item: which of its options comes first, or that none does. */
// @inline
function waysOf(item: Item): i32 {
  return item.length + 1 - max(0, item.need)
}

/** The item to branch on, the leftmost among equals; `root` when none is left to cover. */
// @inline
export function chooseItem(): Item {
  const end = root
  let best = end.right
  if (leftmostRule) return best
  let fewest = i32.MAX_VALUE
  for (let item = best; item !== end && fewest > 0; item = item.right) {
    const count = waysOf(item)
    best = select<Item>(item, best, count < fewest)
    fewest = min(count, fewest)
  }
  return best
}

// @inline
export function open(item: Item): void {
  const choice = choiceAt(depth)
  const begin = depth++ === 0 ? ways : choiceAt(depth - 2).end
  const end = begin + WAY * max(0, waysOf(item))
  if (end > waysEnd) {
    freeFrom(ways)
    waysEnd = allocate(2 * (end - ways)) + 2 * (end - ways)
  }
  for (let way = begin, node = item.down; way < end; way += WAY, node = node.down)
    store<Node>(way, node)
  choice.item = item
  choice.current = begin
  choice.end = end
  choice.withdrawnBefore = withdrawn
  item.need--
  choice.covers = --item.room === 0
  if (choice.covers) cover(item)
}

/** Undoes `open`, for the last choice. */
// @inline
export function close(): void {
  const choice = choiceAt(--depth)
  if (choice.covers) uncover(choice.item)
  while (withdrawn > choice.withdrawnBefore) reinstate(load<Node>((withdrawn -= WAY)))
  choice.item.need++
  choice.item.room++
}

// @inline
function withdrawFirst(item: Item): void {
  store<Node>(withdrawn, item.down)
  withdrawn += WAY
  withdraw(item.down)
}

/** Withdraws the options that come before the way at hand, where that is needed. */
function passOverEarlier(choice: Choice): void {
  while (!choice.covers && choice.item.down !== load<Node>(choice.current))
    withdrawFirst(choice.item)
}

/** Takes the last choice's way at hand. */
// @inline
export function take(): void {
  const choice = choiceAt(depth - 1)
  const node = load<Node>(choice.current)
  const isOption = node !== headOf(choice.item)
  if (!choice.covers) {
    passOverEarlier(choice)
    if (isOption) withdrawFirst(choice.item)
    else removeItem(choice.item)
  }
  if (isOption) commit(node)
}

/** Undoes `take`, and moves to the next way. */
// @inline
export function leave(): void {
  const choice = choiceAt(depth - 1)
  const node = load<Node>(choice.current)
  if (node !== headOf(choice.item)) uncommit(node)
  else if (!choice.covers) restoreItem(choice.item)
  choice.current += WAY
}

/** Closes the choices that have no way left. */
// @inline
export function backtrack(): void {
  while (depth > 0 && choiceAt(depth - 1).current >= choiceAt(depth - 1).end) {
    close()
    if (depth > 0) leave()
  }
}

// The rest is for cursors, estimates and the dance.

export function itemOfChoice(level: i32): i32 {
  return choiceAt(level).item.number
}

export function waysLeft(level: i32): i32 {
  return (choiceAt(level).end - choiceAt(level).current) / WAY
}

/** The option of the `index`th way from the one at hand. */
export function wayAt(level: i32, index: i32): i32 {
  const choice = choiceAt(level)
  const node = load<Node>(choice.current + index * WAY)
  return node === headOf(choice.item) ? NO_OPTION : node.row.option
}

/** Opens a choice on a given item, or for -1 on the one that the rule picks. False if there is none. */
export function openOn(number: i32): bool {
  const item = number < 0 ? chooseItem() : itemAt(number)
  const isOpen = item !== root && item.room !== 0 && item.right !== item
  if (isOpen) open(item)
  return isOpen
}

/** Leaves the last choice only those of its ways that are among `count` at `wanted`, in rising order. */
export function keepOnly(wanted: usize, count: i32): void {
  const choice = choiceAt(depth - 1)
  let end = choice.current
  // Without its sign, NO_OPTION comes after every option, as it does among the ways.
  for (let index = 0, next = 0; index < waysLeft(depth - 1); index++) {
    const way = <u32>wayAt(depth - 1, index)
    while (next < count && <u32>at(wanted, next) < way) next++
    if (next === count || <u32>at(wanted, next) !== way) continue
    store<Node>(end, load<Node>(choice.current + index * WAY))
    end += WAY
  }
  choice.end = end
  if (end > choice.current) passOverEarlier(choice)
}

export function skipWays(count: i32): void {
  choiceAt(depth - 1).current += count * WAY
}
