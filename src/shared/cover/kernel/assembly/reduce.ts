// Before a search: an option is hopeless if taking it leaves some exact item without options.

import { addends, narrowLive, prepareBitsets, rootPacking } from './bitset'
import { allocate, allocateZeroed, at, hasBit, setAt } from './memory'
import { addStates, allowed, exactCount, freePreparation, rootState, stateBytes } from './problem'
import { spend } from './tree'

const MOST_ROUNDS = 16

/** `witnesses` holds for each item the word that last had a live option. That word is tried first. */
function starvesAnItem(state: usize, live: usize, witnesses: usize): bool {
  const words = rootPacking.words
  for (let item = 0; item < exactCount; item++) {
    const row = rootPacking.rows + item * 8 * words
    const witness = 8 * at(witnesses, item)
    if (load<u64>(row + witness) & load<u64>(live + witness) || hasBit(state, item)) continue
    let word = 0
    while (word < words && !(load<u64>(row + 8 * word) & load<u64>(live + 8 * word))) word++
    if (word === words) return true
    setAt(witnesses, item, word)
  }
  return false
}

/** Clears the flags of hopeless options, again and again while that makes more of them hopeless. */
export function removeHopeless(): void {
  freePreparation()
  prepareBitsets()
  const words = rootPacking.words
  const all = rootPacking.all
  const state = allocate(stateBytes)
  const live = allocate(8 * words)
  const witnesses = allocateZeroed(4 * exactCount)
  for (let round = 0, removed = true; removed && round < MOST_ROUNDS; round++) {
    removed = false
    for (let index = 0; index < 64 * words; index++) {
      if (!hasBit(all, index)) continue
      const option = at(rootPacking.options, index)
      addStates(state, rootState, addends + option * stateBytes, stateBytes)
      narrowLive(live, all, option, state, rootPacking.rows, words)
      spend(4 * exactCount + 8 * words)
      if (!starvesAnItem(state, live, witnesses)) continue
      store<u8>(all + (index >> 3), load<u8>(all + (index >> 3)) & ~(1 << ((<u8>index) & 7)))
      store<u8>(allowed + option, 0)
      removed = true
    }
  }
}
