// Estimates the work in a part of the tree. Knuth's estimate follows one *sample*, a random path, and
// in a deep tree nearly all paths die early. So this carries many samples down together, level by level.
// Each is a node and a weight: how many nodes it stands for. Too many are thinned at random.

import { allocate, freeFrom } from './memory'
import { exactCount } from './problem'
import { below, ENDLESS, Level, Node, rootLevel, spend } from './tree'
import { deepest, expand, seek } from './walk'

const WEIGHT_BYTES: usize = 16

let random: u64 = 0
let sampleBytes: usize = 0
/** The next level's samples, and the weight below which a node joins them only by chance. */
let gathered: usize = 0
let gatheredEnd: usize = 0
let threshold: f64 = 0
let luck: f64 = 0

function nextRandom(): f64 {
  random = random * 6364136223846793005 + 1442695040888963407
  return <f64>(random >> 11) / 9007199254740992
}

/** Systematic sampling: light nodes pool their weight, and one is kept each time it fills up. */
function keep(node: usize, weight: f64): void {
  if (weight < threshold) {
    luck += weight / threshold
    if (luck < 1) return
    luck -= 1
  }
  store<f64>(gatheredEnd, max(weight, threshold))
  for (let i: usize = 0; i < sampleBytes - WEIGHT_BYTES; i += 16) {
    v128.store(gatheredEnd + i, v128.load(node + i), WEIGHT_BYTES)
  }
  gatheredEnd += sampleBytes
}

function gather(from: usize, end: usize, weight: f64, capacity: usize): void {
  for (let node = from; node < end; node += rootLevel.stride) {
    keep(node, weight)
    while (gatheredEnd - gathered >= capacity) {
      const full = gatheredEnd
      threshold *= 1.5
      luck = nextRandom()
      gatheredEnd = gathered
      for (let sample = gathered; sample < full; sample += sampleBytes) {
        keep(sample + WEIGHT_BYTES, load<f64>(sample))
      }
    }
  }
}

/** For the first `length` words of the walk's cursor. */
export function estimate(length: i32, samples: i32): f64 {
  const depth = seek(length)
  random = depth
  sampleBytes = WEIGHT_BYTES + rootLevel.stride
  const capacity = sampleBytes * (samples + 2)
  const children = changetype<Level>(allocate(offsetof<Level>()))
  children.begin = deepest.end
  let carried = allocate(capacity)
  let carriedEnd = carried
  gathered = allocate(capacity)

  let size: f64 = 0
  let level = rootLevel
  for (let l = 0; (l < depth || carriedEnd > carried) && size < ENDLESS; l++) {
    gatheredEnd = gathered
    luck = nextRandom()
    threshold = l < depth ? 1 : ENDLESS
    for (let sample = carried; sample < carriedEnd; sample += sampleBytes) {
      threshold = min(threshold, load<f64>(sample))
    }
    for (let sample = carried; sample < carriedEnd; sample += sampleBytes) {
      if (changetype<Node>(sample + WEIGHT_BYTES).item === exactCount) continue
      size += load<f64>(sample) * expand(sample + WEIGHT_BYTES, rootLevel, children)
      // Without repacking, each child costs more than the search would count for it.
      spend(50 + 3 * (children.end - children.begin))
      gather(children.begin, children.end, load<f64>(sample), capacity)
    }
    if (l < depth) {
      gather(level.current + (level === deepest ? 0 : level.stride), level.end, 1, capacity)
      level = below(level)
    }
    const spare = carried
    carried = gathered
    carriedEnd = gatheredEnd
    gathered = spare
  }
  freeFrom(changetype<usize>(children))
  return min(size, ENDLESS)
}
